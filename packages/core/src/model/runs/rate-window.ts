/** Recent claims under one rate limit, oldest first, as `[time, count]`. */
export type RateLog = readonly (readonly [at: number, count: number])[];

/**
 * Claims within one slice of the window share an entry, which carries the time of the latest. That bounds the log
 * whatever the rate, and errs only towards waiting: by one slice at most.
 */
const SLICES = 100;

/** The earliest time from `now` on at which one more claim keeps every span of `window` within `max`. */
export function rateOpensAt(log: RateLog, max: number, window: number, now: number): number {
  let count = 0;
  for (const [at, claims] of log.toReversed()) {
    count += claims;
    if (count >= max) return Math.max(now, at + window);
  }
  return now;
}

/** The log with one more claim at `now`, and without what has left the window. */
export function withClaim(log: RateLog, window: number, now: number): RateLog {
  const recent = log.filter(([at]) => at + window > now);
  const last = recent.at(-1);
  const slice = Math.ceil(window / SLICES);
  if (last && Math.floor(last[0] / slice) >= Math.floor(now / slice)) {
    return recent.with(-1, [Math.max(last[0], now), last[1] + 1]);
  }
  return [...recent, [now, 1]];
}
