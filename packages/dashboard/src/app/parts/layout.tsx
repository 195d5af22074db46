import type { ComponentChildren, VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Json } from '../api';
import type { Live } from '../live';
import { link, type Place } from '../place';
import { useSession } from '../session';

interface Titled {
  title: string;
  children?: ComponentChildren;
}

export function PageHead({ title, badge, children }: Titled & { badge?: ComponentChildren }): VNode {
  const { namespace } = useSession().status;
  useEffect(() => {
    document.title = `${title} · ${namespace} · Kaal`;
  }, [title, namespace]);
  return (
    <div class="page-head">
      <h1>{title}</h1>
      {badge}
      <div class="actions">{children}</div>
    </div>
  );
}

export function Card({ title, aside, children }: Partial<Titled> & { aside?: ComponentChildren }): VNode {
  return (
    <section class="card" aria-label={title}>
      {title && (
        <div class="card-head">
          <h2>{title}</h2>
          <div class="muted">{aside}</div>
        </div>
      )}
      {children}
    </section>
  );
}

export function Empty({ title, children }: Titled): VNode {
  return (
    <div class="empty">
      <strong>{title}</strong>
      <p class="muted">{children}</p>
    </div>
  );
}

/** Draws an answer once there is one, and says so when it could not be read or renewed. */
export function Loaded<T>(props: { live: Live<T>; children: (data: Json<T>) => ComponentChildren }): VNode {
  const { data, error } = props.live;
  if (data === undefined && error) return <Empty title="This could not be read">{error.message}</Empty>;
  if (data === undefined) return <p class="empty muted loading">Loading…</p>;
  return (
    <>
      {error && <p class="note bad outdated">Out of date: {error.message}</p>}
      {props.children(data)}
    </>
  );
}

/** Rows whose value is `null` or `false` are left out. */
export function Facts({ rows }: { rows: Record<string, ComponentChildren> }): VNode {
  const given = Object.entries(rows).filter(([, value]) => value !== null && value !== false);
  return (
    <dl>
      {given.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Pager({ page, params, next }: Place & { next: string | null }): VNode | null {
  if (!next && !params.after) return null;
  return (
    <nav class="pager" aria-label="Pages">
      {params.after && <a href={link(page, { ...params, after: null })}>← First page</a>}
      {next && <a href={link(page, { ...params, after: next })}>Next page →</a>}
    </nav>
  );
}

/** Links that each set one parameter of the page. */
export function Choices(props: Place & { name: string; label: string; choices: [string, string][] }): VNode {
  const { page, params, name } = props;
  return (
    <nav class="choices" aria-label={props.label}>
      {props.choices.map(([value, text]) => (
        <a
          key={value}
          href={link(page, { ...params, after: null, [name]: value })}
          aria-current={(params[name] ?? '') === value}
        >
          {text}
        </a>
      ))}
    </nav>
  );
}
