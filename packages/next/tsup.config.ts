import { library } from '../../tsup.base';

export default [library({ index: 'src/index.ts' }), library({ edge: 'src/edge.ts' }, { format: ['esm'], dts: false })];
