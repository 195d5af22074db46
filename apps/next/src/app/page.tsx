import { revalidatePath } from 'next/cache';
import type { ReactNode } from 'react';
import { getKaal } from '../lib/kaal';

export const dynamic = 'force-dynamic';

async function publishLater(form: FormData): Promise<void> {
  'use server';
  await getKaal().enqueue('publish', { title: String(form.get('title')) }, { delay: '10s' });
  revalidatePath('/');
}

export default async function Page(): Promise<ReactNode> {
  const { items } = await getKaal().runs.list({ job: 'publish' });
  return (
    <main>
      <h1>Posts</h1>
      <form action={publishLater}>
        <input name="title" aria-label="Title" required />
        <button type="submit">Publish in 10 seconds</button>
      </form>
      <ul>
        {items.map((run) => (
          <li key={run.id}>
            {(run.payload as { title: string }).title}: {run.state}
          </li>
        ))}
      </ul>
    </main>
  );
}
