import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { instantsOf, offsetName, shownZone, toInput } from '../format';

interface Props {
  label: string;
  name: string;
  at: string | number;
  /** Told the instant, which is empty while the field holds no time. */
  onInstant(instant: string): void;
}

/** Gives the form an instant. For a wall time that the clocks repeat, it asks which, and starts from the one it was given. */
export function TimeInput({ label, name, at, onInstant }: Props): VNode {
  // The first value stays: the clock moves on while the dialog is open.
  const [wall, setWall] = useState(toInput(at));
  const [chosen, setChosen] = useState(Math.floor(+new Date(at) / 1_000) * 1_000);
  const instants = instantsOf(wall);
  const instant = instants.includes(chosen) ? chosen : instants[0];
  const value = instant === undefined ? '' : new Date(instant).toISOString();
  useEffect(() => onInstant(value), [value, onInstant]);
  return (
    <>
      <label>
        {label} ({shownZone()})
        <input
          type="datetime-local"
          step={1}
          value={wall}
          onInput={({ currentTarget }) => setWall(currentTarget.value)}
          required
        />
      </label>
      {instants.length > 1 && (
        <label>
          The clocks pass that time twice
          <select value={instant} onChange={({ currentTarget }) => setChosen(Number(currentTarget.value))}>
            {instants.map((time, index) => (
              <option key={time} value={time}>
                The {index === 0 ? 'first' : 'second'} time, {offsetName(time)}
              </option>
            ))}
          </select>
        </label>
      )}
      <input type="hidden" name={name} value={value} />
    </>
  );
}
