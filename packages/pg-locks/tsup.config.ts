import { library } from '../../tsup.base';

export default library(
  { index: 'src/index.ts', command: 'src/command.ts' },
  { dts: { entry: { index: 'src/index.ts' } } },
);
