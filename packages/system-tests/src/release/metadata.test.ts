import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const at = (path: string) => new URL(`../../../../${path}`, import.meta.url);
const read = (path: string) => readFileSync(at(path), 'utf8');

const published = readdirSync(at('packages'))
  .filter((name) => existsSync(at(`packages/${name}/package.json`)))
  .map((name) => ({ folder: `packages/${name}`, ...JSON.parse(read(`packages/${name}/package.json`)) }))
  .filter((manifest) => !manifest.private);

test.each(published)('$name has the licence, a README and its metadata', ({ folder, name, ...manifest }) => {
  expect(read(`${folder}/LICENSE`)).toBe(read('LICENSE'));
  expect(read(`${folder}/README.md`)).toContain(`# ${name}\n`);
  expect(manifest).toMatchObject({
    license: 'MIT',
    description: expect.any(String),
    keywords: expect.arrayContaining(['kaal']),
  });
});

test('the published packages are released together, at one version', () => {
  expect(JSON.parse(read('.changeset/config.json')).fixed).toEqual([published.map(({ name }) => name).sort()]);
  expect(new Set(published.map(({ version }) => version)).size).toBe(1);
});
