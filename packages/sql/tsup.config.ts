import { library } from '../../tsup.base';

export default library(
  {
    index: 'src/index.ts',
    postgres: 'src/postgres/index.ts',
    mysql: 'src/mysql/index.ts',
    sqlite: 'src/sqlite/index.ts',
  },
  // Gives the CommonJS build an `import.meta.url`, beside which drivers are looked for.
  { shims: true },
);
