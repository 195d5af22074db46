import type { Kaal } from '@kaal/core';
import type { HostOptions } from '@kaal/host';
import { attach, basePathOf, checkApp } from '@kaal/host/internal';
import type { Context, Env, Hono, Schema } from 'hono';

declare module 'hono' {
  interface ContextVariableMap {
    kaal: Kaal;
  }
}

/** Middleware may have consumed the body, in which case Hono has kept it. */
async function requestOf({ req }: Context): Promise<Request> {
  const { url, method, headers, signal, bodyUsed } = req.raw;
  return bodyUsed ? new Request(url, { method, headers, signal, body: await req.arrayBuffer() }) : req.raw;
}

/**
 * Adds Kaal to a Hono app, as `c.var.kaal` in the routes that follow, and returns it. With `startScheduler`, a start
 * that fails ends the process.
 *
 * @example
 * const scheduler = kaal(app, { redis, startScheduler: true });
 * scheduler.register({ key: 'reports:weekly', cron: '0 9 * * 1', enqueue: sendReport });
 */
export function kaal<E extends Env, S extends Schema, Base extends string>(
  app: Hono<E, S, Base>,
  options?: HostOptions,
): Kaal {
  checkApp(app, 'a Hono app', 'fetch', 'use');
  const { kaal: instance, routes, start } = attach(options);
  app.use((context: Context, next) => {
    context.set('kaal', instance);
    return next();
  });
  if (routes) {
    const serve = async (context: Context): Promise<Response> =>
      routes.handle(await requestOf(context), { basePath: basePathOf(context.req.url, context.req.param('kaalPath')) });
    for (const end of ['', '/', '/:kaalPath{.+}']) app.all(routes.path + end || '/', serve);
  }
  void start();
  return instance;
}
