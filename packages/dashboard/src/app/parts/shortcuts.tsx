import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { go } from '../place';
import { SECTIONS } from './header';

function stepRow(by: number): void {
  const rows = [...document.querySelectorAll<HTMLElement>('main a.row-link')];
  const row = document.activeElement?.closest('tr, li');
  const at = rows.findIndex((candidate) => row?.contains(candidate));
  rows[Math.max(0, Math.min(rows.length - 1, at + by))]?.focus();
}

/** The keyboard shortcuts, and the footer that tells of them. No shortcut changes anything. */
export function Shortcuts({ version }: { version: string | undefined }): VNode {
  useLayoutEffect(() => {
    let previous = '';
    const pressed = (event: KeyboardEvent): void => {
      const typing = event.target instanceof Element && event.target.closest('input, select, textarea, dialog');
      if (typing || event.ctrlKey || event.metaKey || event.altKey) return;
      const section = previous === 'g' && SECTIONS.find(({ letter }) => letter === event.key);
      previous = event.key;
      if (section) go(section.page);
      else if (event.key === 'j' || event.key === 'k') stepRow(event.key === 'j' ? 1 : -1);
      else if (event.key === '/') document.querySelector<HTMLElement>('main input[type=search]')?.focus();
      else return;
      event.preventDefault();
    };
    addEventListener('keydown', pressed);
    return () => removeEventListener('keydown', pressed);
  }, []);
  return (
    <footer class="muted">
      <span>Kaal {version}</span>
      <span class="wide">
        <kbd>g</kbd> then a page's first letter to go to it · <kbd>j</kbd> <kbd>k</kbd> for rows · <kbd>/</kbd> to
        filter
      </span>
    </footer>
  );
}
