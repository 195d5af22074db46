import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ApiStatus } from '../../contract';
import { type Json, request } from '../api';
import { localZone, shownZone } from '../format';
import { freeze } from '../live';
import { link } from '../place';
import { prefer, preference } from '../preferences';

export const SECTIONS = [
  { page: '', name: 'Overview', letter: 'o' },
  { page: 'schedules', name: 'Schedules', letter: 's' },
  { page: 'calendar', name: 'Calendar', letter: 'c' },
  { page: 'runs', name: 'Runs', letter: 'r' },
  { page: 'failures', name: 'Failures', letter: 'f' },
  { page: 'queues', name: 'Queues', letter: 'q' },
  { page: 'nodes', name: 'Nodes', letter: 'n' },
  { page: 'audit', name: 'Audit', letter: 'a' },
] as const;

function switchTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const other = (preference('theme') || system) === 'dark' ? 'light' : 'dark';
  const theme = other === system ? '' : other;
  prefer('theme', theme);
  document.documentElement.dataset.theme = theme;
}

interface Props {
  page: string;
  status: Json<ApiStatus> | undefined;
  down: boolean;
  redraw(): void;
}

export function Header({ page, status, down, redraw }: Props): VNode {
  const [frozen, setFrozen] = useState(false);
  const toggleLive = (): void => {
    freeze(!frozen);
    setFrozen(!frozen);
  };
  const switchZone = (): void => {
    prefer('zone', shownZone() === 'UTC' ? 'local' : 'utc');
    redraw();
  };
  return (
    <header class="top">
      <a class="brand" href={link('')}>
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <circle cx="12" cy="12" r="10" />
          <path d="M12 7v5l3 3" />
        </svg>
        Kaal
      </a>
      <span class="where muted">
        {status && `${status.namespace} · ${status.backend}`} {status?.readOnly && <span class="tag">read-only</span>}
      </span>
      <nav aria-label="Sections">
        {SECTIONS.map((section) => (
          <a
            key={section.page}
            href={link(section.page)}
            aria-current={[page, `${page}s`].includes(section.page) && 'page'}
          >
            {section.name}
          </a>
        ))}
      </nav>
      <div class="tools">
        <button type="button" onClick={toggleLive} title={frozen ? 'Resume live updates' : 'Stop live updates'}>
          <span class={`state ${down ? 'failed' : frozen ? 'paused' : 'active'}`}>
            {down ? 'Offline' : frozen ? 'Frozen' : 'Live'}
          </span>
        </button>
        <button type="button" onClick={switchZone} disabled={localZone === 'UTC'} title={`Times are in ${shownZone()}`}>
          {shownZone() === 'UTC' ? 'UTC' : 'Local'}
        </button>
        <button type="button" onClick={switchTheme} aria-label="Switch theme" title="Switch theme">
          <svg viewBox="0 0 16 16" aria-hidden="true">
            <circle cx="8" cy="8" r="6.5" fill="none" stroke="currentColor" stroke-width="1.5" />
            <path d="M8 1.5a6.5 6.5 0 0 1 0 13z" fill="currentColor" />
          </svg>
        </button>
        {status?.session && (
          <button type="button" onClick={() => request('sign-out', {}).finally(() => location.reload())}>
            Sign out
          </button>
        )}
      </div>
    </header>
  );
}
