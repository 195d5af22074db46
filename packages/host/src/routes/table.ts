export interface Route {
  readonly method: 'GET' | 'POST';
  /** Below the mount path. `:id` stands for a run's id. */
  readonly path: string;
  /** Served without the token or `authorize`. */
  readonly open: boolean;
  /** Refused in read-only mode, and when another site made the browser send it. */
  readonly change: boolean;
  /** Served only with `routes.edit`. */
  readonly edit?: true;
}

const OPEN = ['GET health', 'POST sign-in', 'POST sign-out'] as const;
const READS = [
  'GET ',
  'GET metrics',
  'GET api/status',
  'GET api/problems',
  'GET api/activity',
  'GET api/timeline',
  'GET api/schedules',
  'GET api/schedule',
  'GET api/runs',
  'GET api/runs/:id',
  'GET api/queues',
  'GET api/nodes',
  'GET api/failures',
  'GET api/calendar',
  'GET api/limits',
  'GET api/audit',
] as const;
const CHANGES = [
  'GET tick',
  'POST tick',
  'POST api/schedules/pause',
  'POST api/schedules/resume',
  'POST api/schedules/trigger',
  'POST api/schedules/backfill',
  'POST api/runs/retry',
  'POST api/runs/cancel',
  'POST api/runs/discard',
  'POST api/runs/reschedule',
  'POST api/runs/:id/retry',
  'POST api/runs/:id/cancel',
  'POST api/runs/:id/discard',
  'POST api/runs/:id/reschedule',
  'POST api/runs/:id/signal',
  'POST api/limits/set',
  'POST api/limits/clear',
  'POST api/queues/pause',
  'POST api/queues/resume',
] as const;
const EDITS = ['POST api/schedules/preview', 'POST api/schedules/put', 'POST api/schedules/remove'] as const;

export type RouteName = (typeof OPEN | typeof READS | typeof CHANGES | typeof EDITS)[number];
export type ApiRouteName = Extract<RouteName, `${string} api/${string}`>;
type NamedRoute = Route & { readonly name: RouteName };

const named = (names: readonly RouteName[], open: boolean, change: boolean): NamedRoute[] =>
  names.map((name) => {
    return { name, method: name.startsWith('GET') ? 'GET' : 'POST', path: name.replace(/^\w+ /, ''), open, change };
  });

/** Every route. The handler serves nothing else, and takes its guards from here. */
export const ROUTES: readonly NamedRoute[] = [
  ...named(OPEN, true, false),
  ...named(READS, false, false),
  ...named(CHANGES, false, true),
  ...named(EDITS, false, true).map((route) => ({ ...route, edit: true as const })),
];

/** The routes at a path, one for each method, and the run's id if the path has one. */
export function routesAt(path: string): { routes: NamedRoute[]; id: string } {
  const id = /^api\/runs\/(?!(?:retry|cancel|discard|reschedule)$)([^/]+)/.exec(path)?.[1] ?? '';
  const pattern = id ? `api/runs/:id${path.slice(`api/runs/${id}`.length)}` : path;
  return { routes: ROUTES.filter((route) => route.path === pattern), id };
}
