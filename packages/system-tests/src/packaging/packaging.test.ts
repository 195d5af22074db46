// One file, so that the packages are built and packed once for all of these suites.
import { afterEach, beforeAll, describe, expect } from 'vitest';
import { initTests } from './init.fixture';
import { nestTests } from './init-nest.fixture';
import { expressTests, otherPageTests } from './pages.fixture';
import { publishedTests } from './published.fixture';
import { packRelease, type Release } from './release.fixture';
import { tarballTests } from './tarballs.fixture';

const slow = { timeout: 600_000 };
let release: Release;

beforeAll(async () => {
  release = await packRelease();
  return release.remove;
}, 1_200_000);

afterEach(() => {
  expect(release.downloads, '@kaal packages taken from the registry').toEqual([]);
});

describe('the tarballs', slow, () => tarballTests(() => release));
describe('the command', slow, () => initTests(() => release));
describe('the command, in a Nest app', slow, () => nestTests(() => release));
describe('once published', slow, () => publishedTests(() => release));
describe('@kaal/express, express and ioredis as a whole install', slow, () => expressTests(() => release));
describe("the other frameworks' pages", slow, () => otherPageTests(() => release));
