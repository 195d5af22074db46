import { library } from '../../tsup.base';

export default library({
  index: 'src/index.ts',
  backend: 'src/entries/backend.ts',
  testing: 'src/testing/index.ts',
  internal: 'src/entries/sibling-packages.ts',
});
