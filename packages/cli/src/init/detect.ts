import { parseEnv } from 'node:util';
import { type Choices, FRAMEWORKS } from './choices';
import type { Env, Project } from './project';

/** Where the URL of a backend is kept. The URL itself is never copied or shown. */
export interface UrlVariable {
  readonly name: string;
  readonly isSet: boolean;
  /** The dotenv file that sets it. */
  readonly file?: string | undefined;
}

/** A database comes before Redis, which is often a cache that may drop keys. */
const SERVERS = {
  postgres: { scheme: /^postgres(ql)?:/i, variables: ['DATABASE_URL', 'POSTGRES_URL'], drivers: ['pg', 'postgres'] },
  mysql: { scheme: /^mysql:/i, variables: ['DATABASE_URL', 'MYSQL_URL'], drivers: ['mysql2', 'mysql'] },
  redis: { scheme: /^rediss?:/i, variables: ['REDIS_URL', 'KV_URL'], drivers: ['ioredis', 'redis', 'bullmq'] },
} as const;
const SERVER_NAMES = Object.keys(SERVERS) as (keyof typeof SERVERS)[];

/** The variables of each dotenv file, from the one that wins. */
export const dotenvFiles = (project: Project): { file: string; values: Env }[] =>
  ['.env.local', '.env'].map((file) => ({ file, values: parseEnv(project.read(file) ?? '') as Env }));

/** `undefined` for a backend that has no server. */
export function urlVariable(backend: Choices['backend'], project: Project, env: Env): UrlVariable | undefined {
  if (backend === 'sqlite' || backend === 'memory') return undefined;
  const { scheme, variables } = SERVERS[backend];
  const places: { file?: string; values: Env }[] = [...dotenvFiles(project), { values: env }];
  for (const { file, values } of places) {
    const name = variables.find((variable) => scheme.test(values[variable] ?? ''));
    if (name) return { name, file, isSet: true };
  }
  // One that is set holds the URL of something else.
  const free = variables.find((variable) => places.every(({ values }) => !values[variable]));
  return { name: free ?? variables[1], isSet: false };
}

export function detectChoices(project: Project, env: Env): Choices {
  const uses = (name: string): boolean => name in project.dependencies;
  const backend =
    SERVER_NAMES.find((name) => urlVariable(name, project, env)?.isSet) ??
    SERVER_NAMES.find((name) => SERVERS[name].drivers.some(uses));
  const framework = FRAMEWORKS.find((name) => uses(name === 'nest' ? '@nestjs/core' : name));
  return { framework: framework ?? 'none', backend: backend ?? 'sqlite' };
}
