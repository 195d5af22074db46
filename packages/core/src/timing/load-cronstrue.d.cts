import type { toString as describe } from 'cronstrue/i18n';

export function loadCronstrue(): { toString: typeof describe; locales: Readonly<Record<string, unknown>> };
