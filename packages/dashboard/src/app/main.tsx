import { type ComponentType, render, type VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ApiStatus } from '../contract';
import type { ApiError } from './api';
import { useLive } from './live';
import { Audit } from './pages/audit';
import { Calendar } from './pages/calendar';
import { Failures } from './pages/failures';
import { Nodes } from './pages/nodes';
import { Overview } from './pages/overview';
import { Queues } from './pages/queues';
import { RunPage } from './pages/run';
import { Runs } from './pages/runs';
import { SchedulePage } from './pages/schedule';
import { Schedules } from './pages/schedules';
import { Header } from './parts/header';
import { Empty } from './parts/layout';
import { Shortcuts } from './parts/shortcuts';
import { type Place, usePlace } from './place';
import { preference } from './preferences';
import { SessionContext } from './session';

const PAGES = new Map<string, ComponentType<Pick<Place, 'params'>>>([
  ['', Overview],
  ['schedules', Schedules],
  ['schedule', SchedulePage],
  ['runs', Runs],
  ['run', RunPage],
  ['queues', Queues],
  ['nodes', Nodes],
  ['failures', Failures],
  ['calendar', Calendar],
  ['audit', Audit],
]);

const OUTAGES: Record<string, string> = {
  UNAUTHORIZED: 'You are signed out',
  UNREACHABLE: 'The server cannot be reached',
  BACKEND_UNAVAILABLE: 'The backend cannot be reached',
};

function Outage({ error, stale }: { error: ApiError; stale: boolean }): VNode {
  return (
    <div class="banner" role="alert">
      <strong>{OUTAGES[error.code] ?? 'Kaal cannot be read'}</strong>
      {error.code === 'UNAUTHORIZED' ? (
        <button type="button" onClick={() => location.reload()}>
          Sign in again
        </button>
      ) : (
        <>
          <span>{stale && 'What is below is out of date.'} This page keeps trying.</span>
          <span class="muted">{error.message}</span>
        </>
      )}
    </div>
  );
}

const NoSuchPage = (): VNode => <Empty title="There is no such page">Pick one from the bar above.</Empty>;

function App(): VNode {
  const { page, params } = usePlace();
  const { data: status, error } = useLive<ApiStatus>('status');
  const [notice, setNotice] = useState<{ message: string; failed?: boolean }>();
  const [, redraw] = useState({});
  const Page = PAGES.get(page) ?? NoSuchPage;
  const view = `${page} ${params.id ?? params.key} ${preference('zone')}`;
  const announce = (message: string, failed?: boolean): void => setNotice({ message, failed });

  useEffect(() => {
    const timer = setTimeout(() => setNotice(undefined), notice?.failed ? 15_000 : 5_000);
    return () => clearTimeout(timer);
  }, [notice]);
  useEffect(() => void scrollTo(0, 0), [view, params.after]);

  return (
    <>
      <Header page={page} status={status} down={error !== undefined} redraw={() => redraw({})} />
      <main class={error && 'stale'}>
        {error && <Outage error={error} stale={status !== undefined} />}
        {status && (
          <SessionContext.Provider value={{ status, now: Date.parse(status.now), announce }}>
            <Page key={view} params={params} />
          </SessionContext.Provider>
        )}
      </main>
      <Shortcuts version={status?.version} />
      <div role="status">{notice && <p class={notice.failed ? 'notice failed' : 'notice'}>{notice.message}</p>}</div>
    </>
  );
}

document.documentElement.dataset.theme = preference('theme') ?? '';
render(<App />, document.getElementById('app') ?? document.body);
