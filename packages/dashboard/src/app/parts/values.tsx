import type { ComponentChildren, VNode } from 'preact';
import type { Looked, RunMark } from '../../contract';
import type { Json } from '../api';
import { count, plural, relative, shownZone, stamp } from '../format';
import { link } from '../place';
import { useSession } from '../session';

export const None = (): VNode => <span class="muted">–</span>;

export const State = ({ is }: { is: string }): VNode => <span class={`state ${is}`}>{is}</span>;

export function Time({ at, full }: { at: string | null | undefined; full?: boolean }): VNode {
  const { now } = useSession();
  if (!at) return <None />;
  const distance = relative(Date.parse(at), now);
  return (
    <time dateTime={at} title={`${stamp(at)} ${shownZone()}`}>
      {full && `${stamp(at)} `}
      <span class={full ? 'muted' : ''}>{distance}</span>
    </time>
  );
}

export function markTitle(run: Json<RunMark>): string {
  return `${run.count > 1 ? `${count(run.count)} ` : ''}${run.state} · ${stamp(run.fireTime)}`;
}

/** Recent results, the newest at the right. */
export function Strip({ runs }: { runs: Json<RunMark>[] }): VNode {
  if (runs.length === 0) return <None />;
  return (
    <span class="strip">
      {runs.toReversed().map((run) => (
        <a key={run.id} class={run.state} href={link('run', { id: run.id })} title={markTitle(run)} tabIndex={-1}>
          <span class="unseen">{markTitle(run)}</span>
        </a>
      ))}
    </span>
  );
}

const LONGEST = 20_000;

/** A value as JSON text. A long one is cut until it is asked for, since a payload may be 1 MiB. */
export function JsonText({ value }: { value: unknown }): VNode {
  const text = JSON.stringify(value, null, 2);
  return (
    <>
      <pre>{text.slice(0, LONGEST)}</pre>
      {text.length > LONGEST && (
        <details>
          <summary class="note">Show the other {count(text.length - LONGEST)} characters</summary>
          <pre>{text.slice(LONGEST)}</pre>
        </details>
      )}
    </>
  );
}

export function HistoryNote(): VNode | null {
  if (useSession().status.keepsSuccesses) return null;
  return (
    <p class="note muted">
      Successful runs are not kept, apart from each schedule's last and those with <code>keep</code>. Set{' '}
      <code>enableLogDispatchRegistry</code> to see them all.
    </p>
  );
}

export function LookedNote(props: { looked: Json<Looked>; noun: string; children?: ComponentChildren }): VNode {
  const { count: read, to, all } = props.looked;
  return (
    <p class="note muted">
      Looked at {plural(read, props.noun)}
      {to && `, back to ${stamp(to)}`}. {all ? 'There are no others.' : 'There are others.'} {props.children}
    </p>
  );
}
