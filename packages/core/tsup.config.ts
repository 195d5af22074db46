import { library } from '../../tsup.base';

export default library({
  index: 'src/index.ts',
  backend: 'src/backend/index.ts',
  testing: 'src/testing/index.ts',
  internal: 'src/internal/index.ts',
});
