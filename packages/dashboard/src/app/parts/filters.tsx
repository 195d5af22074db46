import type { VNode } from 'preact';
import { fromInput, toInput } from '../format';
import { go, link, type Place } from '../place';

type Field = readonly [name: string, label: string, type?: 'time'];

const TIME = { type: 'datetime-local', step: 1 } as const;
const SEARCH = { type: 'search' } as const;

const shown = (value: string | undefined, type: Field[2]): string => {
  if (type !== 'time') return value ?? '';
  return value && Date.parse(value) ? toInput(value) : '';
};

/** A form whose values live in the link. */
export function Filters({
  page,
  params,
  fields,
  children,
}: Place & { fields: readonly Field[]; children?: VNode }): VNode {
  const apply = (event: SubmitEvent): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget as HTMLFormElement);
    const values = fields.map(([name, , type]) => {
      const value = String(form.get(name));
      if (type !== 'time' || !value) return [name, value];
      // A time that was left alone stays the instant that it was, even in an hour that the clocks repeat.
      const same = shown(params[name], type) && fromInput(shown(params[name], type)) === fromInput(value);
      return [name, same ? params[name] : fromInput(value)];
    });
    go(page, { ...params, after: null, in: form.get('in')?.toString(), ...Object.fromEntries(values) });
  };
  return (
    <form class="filters" onSubmit={apply}>
      {fields.map(([name, label, type]) => (
        <label key={`${name} ${params[name]}`} class={type}>
          {label}
          <input
            {...(type ? TIME : SEARCH)}
            name={name}
            defaultValue={shown(params[name], type)}
            autocapitalize="off"
            spellcheck={false}
          />
        </label>
      ))}
      {children}
      <span class="apply">
        <button type="submit">Filter</button>
        {[...fields.map(([name]) => name), 'group', 'parentId'].some((name) => params[name]) && (
          <a href={link(page)}>Clear</a>
        )}
      </span>
    </form>
  );
}
