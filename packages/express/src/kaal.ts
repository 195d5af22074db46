import type { Kaal } from '@kaal/core';
import type { HostOptions } from '@kaal/host';
import { attach, checkApp, toNodeListener } from '@kaal/host/internal';
import type { Application } from 'express';

declare global {
  namespace Express {
    interface Request {
      kaal: Kaal;
    }
    interface Locals {
      kaal: Kaal;
    }
  }
}

/**
 * Adds Kaal to an Express app, as `req.kaal` and `app.locals.kaal`, and returns it. With `startScheduler`, a start
 * that fails ends the process.
 *
 * @example
 * const scheduler = kaal(app, { redis, startScheduler: true });
 * scheduler.register({ key: 'reports:weekly', cron: '0 9 * * 1', enqueue: sendReport });
 */
export function kaal(app: Application, options?: HostOptions): Kaal {
  checkApp(app, 'an Express app', 'request', 'locals');
  const { kaal: instance, routes, start } = attach(options);
  app.locals.kaal = instance;
  // The prototype of each request, so that routes which were added earlier have it too.
  Object.assign(Reflect.get(app, 'request'), { kaal: instance });
  if (routes) {
    const listener = toNodeListener(routes.handle);
    // Express matches the path as it was sent, percent-encoded.
    const { pathname } = new URL(routes.path, 'http://localhost');
    app.use(pathname, (request, response) => listener(request, response, { basePath: request.baseUrl }));
  }
  void start();
  return instance;
}
