import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { published } from '../../../../scripts/published.mjs';
import { ROOT } from '../docs/pages.fixture';

const read = (path: string) => readFileSync(resolve(ROOT, path), 'utf8');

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
