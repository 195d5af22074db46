import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { request } from '../api';
import { DAY, plural } from '../format';
import { useAnswer } from '../live';
import { useSession } from '../session';
import { Action } from './action';
import { TimeInput } from './time-input';

type Props = { name: string; from?: string; to?: string };

function Count({ range }: { range: object }): VNode {
  const { data, error } = useAnswer<{ matched: number }>('schedules/backfill', { ...range, dryRun: true }, 200);
  if (!data) return <p class={error ? 'bad' : 'muted'}>{error?.message ?? 'Counting…'}</p>;
  return (
    <p>
      This adds <strong>{plural(data.matched, 'run')}</strong>.
    </p>
  );
}

function Range(given: Props): VNode {
  const { now } = useSession();
  const [from, setFrom] = useState('');
  const [to, setTo] = useState('');
  const [again, setAgain] = useState(false);
  return (
    <>
      <TimeInput label="From" name="from" at={given.from ?? now - DAY} onInstant={setFrom} />
      <TimeInput label="To" name="to" at={given.to ?? now} onInstant={setTo} />
      <label class="check">
        <input type="checkbox" name="again" onChange={({ currentTarget }) => setAgain(currentTarget.checked)} /> Also
        those that were backfilled before
      </label>
      {from && to && <Count range={{ key: given.name, from, to, again }} />}
    </>
  );
}

export function Backfill(props: Props): VNode {
  const { name } = props;
  const act = async (form: FormData): Promise<string> => {
    const range = { from: form.get('from'), to: form.get('to'), again: form.has('again') };
    const { added } = await request<{ added: number }>('api/schedules/backfill', { key: name, ...range });
    return added === 0
      ? 'That range has no past occurrence that is still to be backfilled.'
      : `Added ${plural(added, 'run')} of ${name}.`;
  };
  return (
    <Action label="Backfill" question={`Backfill ${name}?`} act={act}>
      <p>Each occurrence in the range gets a run, whether or not it ran on time.</p>
      <Range {...props} />
    </Action>
  );
}
