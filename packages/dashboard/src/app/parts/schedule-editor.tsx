import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { request } from '../api';
import { fromJsonInput, relative, stamp } from '../format';
import { useAnswer } from '../live';
import { go } from '../place';
import { useSession } from '../session';
import { Action } from './action';

type Options = Readonly<Record<string, unknown>>;
type Typed = Record<'key' | 'timing' | 'timeZone' | 'job' | 'payload' | 'queue', string>;
type Preview = { description: string; timeZone: string; coming: Date[] };

function typedOf({ key, cron, every, when, timeZone, job, payload, queue }: Options): Typed {
  const timing = every ?? cron ?? when ?? '';
  const text = (value: unknown): string => (typeof value === 'string' ? value : '');
  return {
    key: text(key),
    timing: typeof timing === 'string' ? timing : JSON.stringify(timing),
    timeZone: text(timeZone),
    job: text(job),
    payload: JSON.stringify(payload, null, 2) ?? '',
    queue: text(queue),
  };
}

/** A bare duration is an interval. `when` takes every other timing, and JSON for fields or a list. */
function timingOf(text: string, old: Options): Options {
  if (text === typedOf(old).timing) return text ? {} : { when: '' };
  const none = { cron: undefined, every: undefined, when: undefined };
  if (/^(\d+[smhdw])+$/.test(text)) return { ...none, every: text };
  const when = /^[[{]/.test(text) ? fromJsonInput(text, 'The timing') : text;
  return { ...none, from: undefined, initialDelay: undefined, when };
}

/** What the form has no field for stays as it is stored. */
const withTiming = (typed: Typed, old: Options): Options => ({
  ...old,
  ...timingOf(typed.timing.trim(), old),
  timeZone: typed.timeZone.trim() || undefined,
});

function NextTimes({ options }: { options: Options }): VNode {
  const { now } = useSession();
  const { data, error } = useAnswer<Preview>('schedules/preview', options, 200);
  if (!data) return <p class={error ? 'bad' : 'muted'}>{error?.message ?? 'Working out the next times…'}</p>;
  return (
    <>
      <strong>
        {data.description} ({data.timeZone})
      </strong>
      <ol class="times">
        {data.coming.map((time) => (
          <li key={time}>
            {stamp(time, data.timeZone)} <span class="muted">{relative(Date.parse(time), now)}</span>
          </li>
        ))}
      </ol>
      {data.coming.length === 0 && <p class="muted">It has no time ahead, or is paused.</p>}
    </>
  );
}

function previewOf(typed: Typed, old: Options): VNode {
  if (!typed.timing.trim()) return <p class="muted">The next times show here.</p>;
  try {
    return <NextTimes options={{ ...withTiming(typed, old), key: old.key ?? 'new', job: 'job', payload: undefined }} />;
  } catch (error) {
    return <p class="bad">{(error as Error).message}</p>;
  }
}

function Fields({ old }: { old: Options }): VNode {
  const [typed, setTyped] = useState(typedOf(old));
  const bound = (name: keyof Typed) => ({
    name,
    value: typed[name],
    spellcheck: false,
    onInput: (event: Event) => setTyped({ ...typed, [name]: (event.currentTarget as HTMLInputElement).value }),
  });
  const field = (name: keyof Typed, label: string, more?: object): VNode => (
    <label>
      {label}
      <input {...bound(name)} autocapitalize="off" {...more} />
    </label>
  );
  return (
    <>
      {field('key', 'Key', { required: true, readOnly: 'key' in old })}
      <label>
        Timing
        <textarea
          {...bound('timing')}
          rows={typed.timing.split('\n').length}
          placeholder="0 9 * * 1, 15m, weekdays at 9:00 or an RRULE"
          required
        />
      </label>
      {field('timeZone', 'Time zone', { placeholder: "the app's own" })}
      <section class="preview" aria-label="Next times as typed" aria-live="polite">
        {previewOf(typed, old)}
      </section>
      {field('job', 'Job', { required: true })}
      <label>
        Payload (JSON, optional)
        <textarea {...bound('payload')} rows={3} />
      </label>
      {field('queue', 'Queue', { placeholder: "the job's own" })}
    </>
  );
}

/** Without `options` it makes a new schedule. */
export function EditSchedule({ options }: { options?: Options }): VNode | null {
  const old = options ?? {};
  const act = async (form: FormData): Promise<string> => {
    const typed = Object.fromEntries(form) as Typed;
    const [key, job, queue] = [
      options ? typed.key : typed.key.trim(),
      typed.job.trim(),
      typed.queue.trim() || undefined,
    ];
    const payload = fromJsonInput(typed.payload, 'The payload');
    await request('api/schedules/put', { ...withTiming(typed, old), key, job, queue, payload, create: !options });
    go('schedule', { key });
    return `Saved ${key}.`;
  };
  if (!useSession().status.edit) return null;
  return (
    <Action
      label={options ? 'Edit' : 'New schedule'}
      verb="Save"
      question={options ? 'Edit the schedule' : 'New schedule'}
      act={act}
    >
      <Fields old={old} />
    </Action>
  );
}

export function RemoveSchedule({ name: key }: { name: string }): VNode {
  const act = async (): Promise<string> => {
    await request('api/schedules/remove', { key });
    go('schedules');
    return `Removed ${key}.`;
  };
  return (
    <Action label="Remove" look="danger" question={`Remove ${key}?`} act={act}>
      <p>It never fires again. Its runs stay.</p>
    </Action>
  );
}
