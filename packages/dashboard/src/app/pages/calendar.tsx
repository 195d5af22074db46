import type { VNode } from 'preact';
import type { Crowd, Calendar as Week } from '../../contract';
import type { Json } from '../api';
import { count, HOUR, plural, shownZone, stamp } from '../format';
import { useLive } from '../live';
import { Card, Loaded, PageHead } from '../parts/layout';
import { link, type Place } from '../place';
import { useSession } from '../session';

const HOURS = Array.from({ length: 24 }, (_, hour) => String(hour).padStart(2, '0'));

const dayName = (day: string): string =>
  new Date(day).toLocaleDateString('en-GB', { weekday: 'short', day: 'numeric', timeZone: 'UTC' });
const moment = (at: string): string => `${dayName(stamp(at).slice(0, 10))}, ${stamp(at).slice(11, 16)}`;
/** Its day and hour on the wall clock. The two passes of a repeated hour share one. */
const cellOf = (at: string | number): string => stamp(at).slice(0, 13);

function Keys({ keys, total = 0 }: { keys: string[]; total?: number }): VNode {
  return (
    <span class="keys">
      {keys.map((key) => (
        <a key={key} href={link('schedule', { key })}>
          {key}
        </a>
      ))}
      {keys.length >= 20 && total > keys.length && <span class="muted">and others</span>}
    </span>
  );
}

function Grid({ week, chosen }: { week: Json<Week>; chosen: string | undefined }): VNode {
  const ahead = new Set<string>();
  for (let time = Date.parse(week.from); time < Date.parse(week.to); time += HOUR) ahead.add(cellOf(time));
  const cells = new Map<string, Json<Crowd>[]>();
  for (const crowd of week.hours) cells.set(cellOf(crowd.at), [...(cells.get(cellOf(crowd.at)) ?? []), crowd]);
  const sum = (cell: string): number => (cells.get(cell) ?? []).reduce((total, crowd) => total + crowd.count, 0);
  const most = Math.max(2, ...[...cells.keys()].map(sum));
  const keysOf = (cell: string): string[] => [...new Set(cells.get(cell)?.flatMap((crowd) => crowd.keys))];
  return (
    <>
      <div class="week">
        <div class="day muted">
          <span />
          {HOURS.map((hour) => (
            <span key={hour}>{hour}</span>
          ))}
        </div>
        {[...new Set([...ahead].map((cell) => cell.slice(0, 10)))].map((day) => (
          <div class="day" key={day}>
            <span class="muted">{dayName(day)}</span>
            {HOURS.map((hour) => `${day} ${hour}`).map((cell) =>
              cells.has(cell) ? (
                <a
                  key={cell}
                  href={link('calendar', { hour: cell })}
                  aria-current={cell === chosen}
                  aria-label={`${cell}:00, ${plural(sum(cell), 'occurrence')}`}
                  title={keysOf(cell).join('\n')}
                  style={{ '--heat': `${Math.round(8 + (42 * sum(cell)) / most)}%` }}
                >
                  {sum(cell) < 1_000 ? sum(cell) : `${Math.floor(sum(cell) / 1_000)}k`}
                </a>
              ) : (
                <span key={cell} class={ahead.has(cell) ? 'quiet' : ''} />
              ),
            )}
          </div>
        ))}
      </div>
      <p class="chosen">
        {chosen && cells.has(chosen) ? (
          <>
            <strong>{chosen}:00</strong> <Keys keys={keysOf(chosen)} total={sum(chosen)} />
          </>
        ) : (
          <span class="muted">Each cell counts the occurrences of an hour. Choose one to see its schedules.</span>
        )}
      </p>
    </>
  );
}

export function Calendar({ params }: Pick<Place, 'params'>): VNode {
  const { now } = useSession();
  const offset = (new Date(now).getUTCMinutes() - Number(stamp(now).slice(14, 16)) + 60) % 60;
  const live = useLive<Week>(`calendar?offset=${offset}`, 60_000);
  return (
    <>
      <PageHead title="Calendar" />
      <Loaded live={live}>
        {(week) => (
          <>
            <Card title="The coming week" aside={shownZone()}>
              <Grid week={week} chosen={params.hour} />
              {week.frequent.length > 0 && (
                <p class="chosen">
                  <span class="muted">All week, and not counted above:</span>
                  <Keys keys={week.frequent.slice(0, 20).map(({ key }) => key)} total={week.frequent.length} />
                </p>
              )}
              {week.more && <p class="note muted">This covers the first 1,000 schedules, declared ones first.</p>}
            </Card>
            <Card title="Pile-ups" aside="in one minute; jitter spreads them">
              {week.pileUps.length === 0 && (
                <p class="empty muted">No two of these schedules fire in the same minute.</p>
              )}
              <ul class="pile-ups">
                {week.pileUps.map(({ at, count: together, keys, times }) => (
                  <li key={at}>
                    <strong>{count(together)} at once</strong>
                    <span class="muted">
                      {moment(at)}
                      {times > 1 && ` and ${plural(times - 1, 'more time')}`}
                    </span>
                    <Keys keys={keys} total={together} />
                  </li>
                ))}
              </ul>
            </Card>
          </>
        )}
      </Loaded>
    </>
  );
}
