import type { Kaal } from '@kaal/core';
import type { VNode } from 'preact';
import { type Json, request } from '../api';
import { useLive } from '../live';
import { Action } from './action';
import { Card, Loaded } from './layout';

type Limit = Json<Awaited<ReturnType<Kaal['limits']['list']>>[number]>;

const sizeOf = (limit: Limit): string =>
  'rate' in limit ? `${limit.rate} per ${limit.interval}` : `${limit.limit} at once`;

function SetLimit({ limit }: { limit?: Limit }): VNode {
  const act = async (form: FormData): Promise<string> => {
    const [name, key, amount, interval] = ['name', 'key', 'amount', 'interval'].map((field) =>
      String(form.get(field)).trim(),
    );
    const size = interval ? { rate: Number(amount), interval } : { limit: Number(amount) };
    await request('api/limits/set', { name, key: key || undefined, ...size });
    return `Set the limit ${name}.`;
  };
  const field = (name: string, label: string, value: unknown, more?: object): VNode => (
    <label>
      {label}
      <input name={name} defaultValue={String(value ?? '')} autocapitalize="off" spellcheck={false} {...more} />
    </label>
  );
  const rate = limit && 'rate' in limit ? limit : undefined;
  return (
    <Action label={limit ? 'Change' : 'Set a limit'} verb="Set" question="Override a limit" act={act}>
      <p>It replaces the size in the code, for waiting runs too, until it is cleared.</p>
      {field('name', 'Job or group', limit?.name, { required: true, readOnly: limit !== undefined })}
      {field('key', 'Key (empty for all keys)', limit?.key, { readOnly: limit !== undefined })}
      {field('amount', 'Runs', limit && ('rate' in limit ? limit.rate : limit.limit), {
        type: 'number',
        min: 0,
        required: true,
      })}
      {field('interval', 'Per interval, as in 1s (empty for at once)', rate?.interval)}
    </Action>
  );
}

export function Limits(): VNode {
  const live = useLive<{ items: Limit[] }>('limits', 5_000);
  const clear =
    ({ name, key }: Limit) =>
    async (): Promise<string> => {
      await request('api/limits/clear', { name, key: key ?? undefined });
      return `The limit ${name} is as the code says again.`;
    };
  return (
    <Card title="Limit overrides" aside={live.data && <SetLimit />}>
      <Loaded live={live}>
        {({ items }) =>
          items.length === 0 ? (
            <p class="empty muted">Every limit is as the code says.</p>
          ) : (
            <table>
              <tbody>
                {items.map((limit) => (
                  <tr key={JSON.stringify([limit.name, limit.key, 'rate' in limit])}>
                    <td class="lead">
                      <strong>{limit.name}</strong>
                    </td>
                    <td class="clipped">{limit.key ?? <span class="muted">all keys</span>}</td>
                    <td>{sizeOf(limit)}</td>
                    <td class="row-actions">
                      <div class="actions">
                        <SetLimit limit={limit} />
                        <Action label="Clear" question={`Clear the override of ${limit.name}?`} act={clear(limit)} />
                      </div>
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          )
        }
      </Loaded>
    </Card>
  );
}
