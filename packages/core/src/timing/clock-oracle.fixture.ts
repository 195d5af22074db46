import fc from 'fast-check';

// Shares nothing with the engine: it reads clock faces from Intl. A wall time is that reading as if it were UTC.

export const DAY: number = 86_400_000;
const faces = new Map<string, Intl.DateTimeFormat>();

export function wallAt(timeZone: string, time: number): number {
  const face =
    faces.get(timeZone) ?? new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
  faces.set(timeZone, face);
  return Date.parse(`${face.format(time).replace(' ', 'T')}Z`);
}

/** Each instant at which the clock shows a wall time: none, one or two. */
export function passesOf(timeZone: string, wall: number): number[] {
  const guesses = [wall - DAY, wall + DAY].map((time) => wall - (wallAt(timeZone, time) - time));
  return [...new Set(guesses)].filter((time) => wallAt(timeZone, time) === wall).sort((a, b) => a - b);
}

/** When a fixed wall time fires: at its first pass, or at the first minute after the gap that skips it. */
export function firingOf(timeZone: string, wall: number): number {
  return passesOf(timeZone, wall)[0] ?? firingOf(timeZone, wall - (wall % 60_000) + 60_000);
}

export const distinct = (times: readonly number[]): number[] => [...new Set(times)].sort((a, b) => a - b);

/** A zone, with the midnight of a day on which its clocks change. Some change at midnight, and one by half an hour. */
export const changes: fc.Arbitrary<{ timeZone: string; midnight: number }> = fc.constantFrom(
  ...Object.entries({
    'Europe/Berlin': ['2025-03-30', '2025-10-26'],
    'America/New_York': ['2025-03-09', '2025-11-02'],
    'America/Santiago': ['2024-04-07', '2024-09-08'],
    'America/Havana': ['2024-03-10', '2024-11-03'],
    'America/Nuuk': ['2024-03-30', '2024-10-26'],
    'Australia/Lord_Howe': ['2025-04-06', '2025-10-05'],
  }).flatMap(([timeZone, days]) => days.map((day) => ({ timeZone, midnight: Date.parse(day) }))),
);
