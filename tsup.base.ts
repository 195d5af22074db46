import type { Options } from 'tsup';

/** How every published package is built: ESM and CommonJS, each with its own declarations. */
export function library(entry: Options['entry'], overrides: Options = {}): Options {
  return {
    entry,
    format: ['esm', 'cjs'],
    target: 'node20',
    dts: true,
    clean: true,
    removeNodeProtocol: false,
    ...overrides,
  };
}
