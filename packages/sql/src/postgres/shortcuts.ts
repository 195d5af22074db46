import type { Shortcuts } from '../store/shortcuts';
import { claim } from './claim';
import { record } from './record';
import { settle } from './settle';
import { enqueue, fire } from './store-runs';

export const postgresShortcuts: Shortcuts = { fire, enqueue, claim, record, settle };
