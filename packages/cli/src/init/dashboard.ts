import { randomBytes } from 'node:crypto';
import type { Framework } from './choices';
import { dotenvFiles } from './detect';
import type { Project } from './project';

/** Where the dashboard will be, and the dotenv file that holds its token. The token itself is never shown. */
export interface Dashboard {
  readonly url: string;
  /** Absent without a framework: `kaal dashboard` answers only this machine. */
  readonly tokenFile?: string;
}

const OWN_FILE = '.kaal/token.env';

export function dashboardOf(framework: Framework, project: Project): Dashboard {
  if (framework === 'none') return { url: 'http://127.0.0.1:5225/' };
  const files = dotenvFiles(project);
  const port = files.map(({ values }) => values.PORT ?? '').find((value) => /^\d+$/.test(value)) ?? 3000;
  const tokenFile = files.find(({ values }) => values.KAAL_TOKEN)?.file ?? OWN_FILE;
  return { url: `http://localhost:${port}/kaal/`, tokenFile };
}

/** A new token for a project that has none, by path, in a folder that git ignores. */
export function tokenFiles({ tokenFile }: Dashboard, project: Project): Record<string, string> {
  if (tokenFile !== OWN_FILE || project.has(OWN_FILE)) return {};
  return {
    ...(!project.has('.kaal/.gitignore') && { '.kaal/.gitignore': '*\n' }),
    [OWN_FILE]: `KAAL_TOKEN=${randomBytes(32).toString('hex')}\n`,
  };
}
