import { defineKaal } from '@kaal/next';

const token = process.env.KAAL_TOKEN;

export const { getKaal, register, handlers } = defineKaal(
  {
    database: process.env.KAAL_BACKEND_URL ? undefined : 'file:.kaal/demo.db',
    startScheduler: true,
    enableLogDispatchRegistry: true,
    routes: token ? { token } : undefined,
  },
  (kaal) => {
    kaal.register({
      key: 'sitemap:rebuild',
      every: '2s',
      enqueue: ({ fireTime }) => console.log(`rebuilt the sitemap for ${fireTime.toISOString()}`),
    });
    kaal.job('publish', ({ title }: { title: string }) => console.log(`published ${JSON.stringify(title)}`));
  },
);
