import { KaalError } from '@kaal/core';

/** Catches `app.use(kaal(options))`, and a router in place of the app. */
export function checkApp(app: unknown, what: string, ...members: string[]): void {
  if (members.every((member) => member in Object(app))) return;
  throw new KaalError('INVALID_OPTION', `kaal() takes ${what} first. Write kaal(app, options).`);
}
