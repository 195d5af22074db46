import { shown } from './options';
import { figure, type Measured, STORE_TITLES } from './results';

const [WIDTH, LEFT, RIGHT, TOP, ROW] = [740, 240, 70, 48, 28];

/** The burst of 10,000 as bars on one linear scale. */
export function plot(results: readonly Measured[]): string {
  const bars = results.flatMap(({ store, name, burst10k }) =>
    burst10k && name !== 'Release' ? [{ store, name, p99: burst10k.p99 }] : [],
  );
  const longest = Math.max(...bars.map(({ p99 }) => p99));
  const height = TOP + bars.length * ROW + 12;
  const rows = bars.map(({ store, name, p99 }, index) => {
    const [y, length] = [TOP + index * ROW, Math.max(2, Math.round((p99 / longest) * (WIDTH - LEFT - RIGHT)))];
    return [
      `<text x="${LEFT - 10}" y="${y + 14}" text-anchor="end">${name} on ${STORE_TITLES[store]}</text>`,
      `<rect x="${LEFT}" y="${y}" width="${length}" height="19" rx="2" fill="${name === 'Kaal' ? '#2563eb' : '#9ca3af'}"/>`,
      `<text x="${LEFT + length + 8}" y="${y + 14}">${figure(p99, 'ms')}</text>`,
    ].join('\n');
  });
  const title = `${shown(10_000)} schedules due at once on three nodes: p99 from due time to handler start`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="system-ui, sans-serif" font-size="13" fill="#111827">
<title>${title}</title>
<rect width="${WIDTH}" height="${height}" rx="6" fill="#ffffff"/>
<text x="16" y="28" font-size="15" font-weight="600">${title}</text>
${rows.join('\n')}
</svg>
`;
}
