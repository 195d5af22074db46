import type { Kaal } from '@kaal/core';
import type { HostOptions } from '@kaal/host';
import { type Attachment, attach, basePathOf, toNodeListener } from '@kaal/host/internal';
import type { FastifyPluginAsync, FastifyReply, FastifyRequest, RegisterOptions } from 'fastify';
import fastifyPlugin from 'fastify-plugin';

declare module 'fastify' {
  interface FastifyInstance {
    kaal: Kaal;
  }
}

type Wildcard = { Params: { '*'?: string } };

/** In a scope of their own, so that the app's body parsers and Kaal's lack of them do not meet. */
function routesPlugin({ path, handle }: NonNullable<Attachment['routes']>): FastifyPluginAsync {
  const listener = toNodeListener(handle);
  const serve = (request: FastifyRequest<Wildcard>, reply: FastifyReply): Promise<void> => {
    for (const [name, value] of Object.entries(reply.getHeaders())) if (value) reply.raw.setHeader(name, value);
    reply.hijack();
    return listener(request.raw, reply.raw, { basePath: basePathOf(request.originalUrl, request.params['*']) });
  };
  return async (scope) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', (_request, _body, done) => done(null));
    if (path) scope.all<Wildcard>(path, serve);
    scope.all<Wildcard>(`${path}/*`, serve);
  };
}

/**
 * fastify-cli closes the app through close-with-grace, which exits 500 ms after a signal. That library leaves no mark
 * on the process but its listeners.
 */
const closesWithGrace = (): boolean => process.listeners('beforeExit').some(({ name }) => name === 'onNormalExit');

const plugin: FastifyPluginAsync<HostOptions & RegisterOptions> = async (app, given) => {
  const { prefix, logLevel, logSerializers, ...options } = given;
  const { kaal, routes, start, stop } = attach(options, { logger: app.log, exitsOnSignal: closesWithGrace });
  app.decorate('kaal', kaal);
  if (routes) app.register(routesPlugin(routes), { prefix, logLevel, logSerializers });
  app.addHook('onReady', start);
  // Firing ends as soon as closing begins. The wait is in onClose, which `pluginTimeout` does not cut short.
  app.addHook('preClose', async () => void stop());
  app.addHook('onClose', stop);
};

/**
 * Adds Kaal to a Fastify app, as `app.kaal`. With `startScheduler` it starts when the app is ready, and it always
 * drains when the app closes.
 *
 * @example
 * await app.register(kaalPlugin, { database: db, startScheduler: true });
 * app.kaal.register({ key: 'reports:weekly', cron: '0 9 * * 1', enqueue: sendReport });
 */
export const kaalPlugin: FastifyPluginAsync<HostOptions> = fastifyPlugin(plugin, {
  name: '@kaal/fastify',
  fastify: '5.x',
});
