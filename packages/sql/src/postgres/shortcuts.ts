import type { Shortcuts } from '../store/shortcuts';
import { claim } from './claim';
import { enqueue } from './enqueue';
import { fire } from './fire';
import { forget } from './forget';
import { record } from './record';
import { settle } from './settle';

export const postgresShortcuts: Shortcuts = { fire, enqueue, claim, record, forget, settle };
