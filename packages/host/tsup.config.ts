import { readFileSync } from 'node:fs';
import { library } from '../../tsup.base';

const licence = readFileSync('node_modules/yaml/LICENSE', 'utf8');
const contents = `/*! Includes yaml.\n\n${licence}*/\nexport * from './node_modules/yaml/browser/index.js';`;

export default library(
  { index: 'src/index.ts', internal: 'src/internal/index.ts' },
  {
    // yaml gives Node only CommonJS, which cannot load in an app's ESM bundle, so its ESM build is inlined.
    esbuildPlugins: [
      {
        name: 'inline-yaml',
        setup(build) {
          build.onResolve({ filter: /^yaml$/ }, ({ path }) => ({ path, namespace: 'inlined' }));
          build.onLoad({ filter: /^yaml$/, namespace: 'inlined' }, () => ({ contents, resolveDir: '.' }));
        },
      },
    ],
  },
);
