import { library } from '../../tsup.base';
import { bundlePages } from './src/bundle';

export default library(
  { index: 'src/index.ts' },
  {
    esbuildPlugins: [
      {
        name: 'finished-pages',
        setup(build) {
          build.onLoad({ filter: /src[\\/]pages\.ts$/ }, () => {
            return { contents: `export const pages = ${JSON.stringify(bundlePages())};` };
          });
        },
      },
    ],
  },
);
