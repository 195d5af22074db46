import type { Job, Kaal } from '@kaal/express';

interface Mail {
  userId: string;
  topic: string;
  /** The occurrence that the mail belongs to. */
  edition: string;
}

export interface Digest {
  userId: string;
  topics: string[];
}

/** Stands in for a mail provider. It turns away the first try at a mail about the weather, to show a retry. */
async function deliver({ userId, topic, edition }: Mail, attempt: number): Promise<void> {
  if (topic === 'weather' && attempt === 1) throw new Error('451 Try again later');
  console.log(`mailed ${topic} to ${userId} for ${edition}`);
}

/** A digest fans out into one mail for each topic. */
export function defineDigest(scheduler: Kaal): Job<Digest> {
  const mail = scheduler.job('mail', (payload: Mail, run) => deliver(payload, run.attempt), {
    // The provider's limit, which holds however many processes there are.
    rateLimit: { rate: 5, interval: '1s' },
    maxAttempts: 5,
    backoff: '1s',
  });

  return scheduler.job('digest', async ({ userId, topics }: Digest, run) => {
    const edition = run.fireTime.toISOString();
    // If this run is retried, the unique keys drop the mails that are still waiting from its last attempt.
    await mail.enqueueMany(
      topics.map((topic) => ({ payload: { userId, topic, edition }, uniqueKey: `${run.idempotencyKey}:${topic}` })),
    );
    console.log(`composed the digest of ${userId} for ${edition}`);
  });
}
