import type { VNode } from 'preact';
import type { LimitSize, LimitSizes } from '../../contract';
import { type Json, request } from '../api';
import { useLive } from '../live';
import { Action } from './action';
import { Card, Loaded } from './layout';
import { None } from './values';

type Limit = Json<LimitSizes>['items'][number];

const sizeOf = (limit: Json<LimitSize>): string =>
  'rate' in limit ? `${limit.rate} per ${limit.interval}` : `${limit.limit} at once`;

function SetLimit({ limit, keyed }: { limit: Limit; keyed: boolean }): VNode {
  const act = async (form: FormData): Promise<string> => {
    const [key, amount, interval] = ['key', 'amount', 'interval'].map((field) => String(form.get(field) ?? '').trim());
    const { name } = limit;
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
  const rated = 'rate' in limit;
  return (
    <Action label="Change" verb="Set" question={`Override the limit ${limit.name}`} act={act}>
      <p>It replaces the size in the code, for waiting runs too, until it is cleared.</p>
      {keyed && field('key', 'Key (empty for all keys)', limit.key, { readOnly: limit.key !== null })}
      {field('amount', rated ? 'Runs' : 'Runs at once', rated ? limit.rate : limit.limit, {
        type: 'number',
        min: 0,
        required: true,
      })}
      {rated && field('interval', 'Per interval, as in 1s', limit.interval, { required: true })}
    </Action>
  );
}

interface RowProps {
  limit: Limit;
  /** Absent once the code has dropped the limit. */
  declared: Json<LimitSizes>['declared'][number] | undefined;
  overridden: boolean;
}

function Row({ limit, declared, overridden }: RowProps): VNode {
  const { name, key } = limit;
  const clear = async (): Promise<string> => {
    await request('api/limits/clear', { name, key: key ?? undefined });
    return `Cleared the override of ${name}.`;
  };
  return (
    <tr>
      <td class="lead">
        <strong>{name}</strong>{' '}
        {key === null ? declared?.keyed && <span class="muted">each key</span> : <code>{key}</code>}
      </td>
      <td data-label="In the code">{declared ? sizeOf(declared) : <None />}</td>
      <td data-label="Override">{overridden ? <strong>{sizeOf(limit)}</strong> : <None />}</td>
      <td class="row-actions">
        <div class="actions">
          {overridden && <Action label="Clear" question={`Clear the override of ${name}?`} act={clear} />}
          {declared && <SetLimit limit={limit} keyed={declared.keyed} />}
        </div>
      </td>
    </tr>
  );
}

type Named = { name: string } & Json<LimitSize>;

const same = (a: Named, b: Named): boolean => a.name === b.name && 'rate' in a === 'rate' in b;
const placeOf = ({ limit }: RowProps): string =>
  `${limit.name} ${'rate' in limit} ${limit.key === null ? '' : `=${limit.key}`}`;

function rowsOf({ items, declared }: Json<LimitSizes>): RowProps[] {
  const plain = declared.filter((one) => !items.some((item) => item.key === null && same(item, one)));
  return [
    ...plain.map((one) => ({ limit: { ...one, key: null }, declared: one, overridden: false })),
    ...items.map((limit) => ({ limit, declared: declared.find((one) => same(one, limit)), overridden: true })),
  ].sort((a, b) => (placeOf(a) < placeOf(b) ? -1 : 1));
}

export function Limits(): VNode {
  const live = useLive<LimitSizes>('limits', 5_000);
  return (
    <Card title="Limits">
      <Loaded live={live}>
        {(sizes) =>
          sizes.items.length + sizes.declared.length === 0 ? (
            <p class="empty muted">No job has a concurrency or a rate limit.</p>
          ) : (
            <table>
              <thead>
                <tr>
                  <th>Job or group</th>
                  <th>In the code</th>
                  <th>Override</th>
                  <th aria-label="Actions" />
                </tr>
              </thead>
              <tbody>
                {rowsOf(sizes).map((row) => (
                  <Row key={placeOf(row)} {...row} />
                ))}
              </tbody>
            </table>
          )
        }
      </Loaded>
    </Card>
  );
}
