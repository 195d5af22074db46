import { join } from 'node:path';
import { freePort } from '@kaal/test-servers';
import { expect, test } from 'vitest';
import { expectDeclared, serve } from './pages.fixture';
import type { Release } from './release.fixture';
import { TSC } from './user.fixture';

const main = (lines: string[], platform: string, adapter: string) => `
  import { Injectable, Module } from '@nestjs/common';
  import { NestFactory } from '@nestjs/core';
  import { ${adapter} } from '@nestjs/platform-${platform}';
  import { Cron } from '@nestjs/schedule';
  ${lines.join('\n')}
  @Injectable() class Billing { @Cron('* * * * * *') renew() {} }
  @Module({ imports: [kaalModule], providers: [Billing] }) class App {}
  NestFactory.create(App, new ${adapter}()).then((app) => app.listen(Number(process.env.PORT), '127.0.0.1'));`;

/** The repository's own tests are on Nest 12. */
export function nestTests(release: () => Release) {
  test.each([
    [10, 'express', 'ExpressAdapter'],
    [11, 'fastify', 'FastifyAdapter'],
  ])('Nest %i on %s is detected, and runs with the lines from init', async (major, platform, adapter) => {
    const app = release().project(`nest-${major}`);
    const nest = ['common', 'core', `platform-${platform}`].map((name) => [`@nestjs/${name}`, `^${major}.0.0`]);
    const dependencies = { ...Object.fromEntries(nest), rxjs: '7', 'reflect-metadata': '0.2', '@types/node': '20' };
    const decorators = { experimentalDecorators: true, emitDecoratorMetadata: true };
    const compilerOptions = { ...decorators, module: 'commonjs', target: 'es2021', skipLibCheck: true, outDir: 'dist' };
    app.write({ 'package.json': { dependencies }, 'tsconfig.json': { compilerOptions }, 'src/main.ts': '' });
    const kaal = join(release().first.path, 'node_modules/.bin/kaal');
    const { framework, add } = JSON.parse(await app.run(kaal, ['init', '--json', '--from', release().tarballs]));
    expect(framework).toBe('nest');

    app.write({ 'src/main.ts': main(add[0].lines, platform, adapter) });
    await app.node(TSC);
    const get = await serve(app, await freePort(), ['dist/main.js']);
    await expectDeclared(get, 'hello');
    const succeeded = async () => (await (await get('api/runs?key=Billing.renew&state=succeeded')).json()).items;
    await expect.poll(succeeded, { timeout: 60_000 }).not.toEqual([]);
  });
}
