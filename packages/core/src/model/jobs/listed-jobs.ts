/**
 * The payload of each job, by name. It is empty until the app adds to it. A job that is listed here has its enqueues by
 * name checked, and its handler gets the payload's type as JSON gives it back.
 *
 * @example
 * declare module '@kaal/core' {
 *   interface KaalJobs {
 *     invoice: { month: Date };
 *   }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be added to.
export interface KaalJobs {}

// With nothing listed, both resolve at once. Otherwise they would stay open for a name whose type is generic.
export type PayloadOf<Name> = [keyof KaalJobs] extends [never]
  ? unknown
  : Name extends keyof KaalJobs
    ? KaalJobs[Name]
    : unknown;

/** Keeps a listed name from a signature that takes any payload. */
export type Unlisted<Name> = [keyof KaalJobs] extends [never] ? string : Name extends keyof KaalJobs ? never : Name;
