export const FORMATS = [
  'crontab',
  'system-crontab',
  'vercel',
  'kubernetes',
  'github',
  'app-engine',
  'sidekiq-cron',
] as const;

export type Format = (typeof FORMATS)[number];
