import type { VNode } from 'preact';
import { HOUR, hourMinute, MINUTE, stamp } from '../format';

export const percent = (share: number): string => `${(share * 100).toFixed(3)}%`;

/** Round times by the shown zone's clock: nine at most. */
export function timeTicks(from: number, to: number): number[] {
  const step = [15 * MINUTE, HOUR, 2 * HOUR, 4 * HOUR].find((size) => (to - from) / size <= 8) ?? 6 * HOUR;
  const offset = Date.parse(`${stamp(to).replace(' ', 'T')}Z`) - (to - (to % 1_000));
  const ticks: number[] = [];
  for (let time = Math.ceil((from + offset) / step) * step - offset; time <= to; time += step) ticks.push(time);
  return ticks;
}

export function TimeAxis({ from, to }: { from: number; to: number }): VNode {
  return (
    <div class="time-axis" aria-hidden="true">
      {timeTicks(from, to).map((time) => (
        <span key={time} style={{ left: percent((time - from) / (to - from)) }}>
          {hourMinute(time)}
        </span>
      ))}
    </div>
  );
}

/** The least round number that is no less than `value`, and whose half is whole. */
export function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(value, 1)));
  return ([2, 4, 6, 8].find((digit) => digit * power >= value) ?? 10) * power;
}

export function Legend({ names }: { names: readonly string[] }): VNode {
  return (
    <span class="legend">
      {names.map((name) => (
        <span key={name}>
          <i class={`mark ${name}`} />
          {name}
        </span>
      ))}
    </span>
  );
}
