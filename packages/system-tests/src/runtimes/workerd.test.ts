import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { builtinModules, createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { available, backendUrl, freePort, until } from '@kaal/test-servers';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { startNode } from '../adapters/child.fixture';

async function startWorker(variables: Record<string, string>) {
  const cwd = mkdtempSync(join(tmpdir(), 'kaal-workerd-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  await build({
    entryPoints: [join(import.meta.dirname, 'fixtures/worker.mjs')],
    outfile: join(cwd, 'worker.mjs'),
    bundle: true,
    logLevel: 'error',
    format: 'esm',
    conditions: ['workerd', 'worker'],
    external: ['node:*', 'cloudflare:*', ...builtinModules],
    // The drivers are CommonJS.
    banner: { js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire('/');" },
  });
  const address = `127.0.0.1:${await freePort()}`;
  const bindings = Object.entries(variables).map(([name, text]) => `(name = "${name}", text = "${text}")`);
  writeFileSync(
    join(cwd, 'config.capnp'),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "main", worker = (
          modules = [(name = "worker.mjs", esModule = embed "worker.mjs")],
          compatibilityDate = "2026-06-01",
          compatibilityFlags = ["nodejs_compat", "service_binding_extra_handlers"],
          bindings = [(name = "SELF", service = "main"), ${bindings.join(', ')}],
        )),
        (name = "internet", network = (allow = ["local"])),
      ],
      sockets = [(name = "http", address = "${address}", http = (), service = "main")],
    );`,
  );
  const workerd = createRequire(import.meta.url).resolve('workerd/bin/workerd');
  const worker = startNode([workerd, 'serve', '--experimental', '--verbose', 'config.capnp'], { cwd });
  const url = `http://${address}`;
  await until(async () => worker.child.exitCode !== null || (await fetch(url)), { timeout: 45_000 });
  expect(worker.child.exitCode, worker.output()).toBeNull();
  return { ...worker, url };
}

test('an instance and its routes can be made at the top level', async () => {
  const { url, output } = await startWorker({ BACKEND: 'none' });
  const response = await fetch(`${url}/kaal/tick`, { headers: { authorization: 'Bearer a-token-for-the-tests' } });
  expect(await response.json(), output()).toMatchObject({ succeeded: 1 });
});

for (const BACKEND of ['postgres', 'redis'] as const) {
  test.runIf(available(BACKEND))(`scheduled events that overlap fire an occurrence once, on ${BACKEND}`, async () => {
    const server = await backendUrl(BACKEND);
    onTestFinished(server.stop);
    const { url, output } = await startWorker({ BACKEND, URL: server.url, NAMESPACE: randomUUID() });
    const cron = async () => expect(await (await fetch(`${url}/cron`)).text(), output()).toContain('"outcome":"ok"');
    await Promise.all([cron(), cron(), cron()]);
    await cron();
    await until(() => output().match(/ticked/g)?.length === 4);
    expect(output().match(/mailed for/g), output()).toHaveLength(1);
  });
}
