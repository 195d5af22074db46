import { useLayoutEffect, useState } from 'preact/hooks';
import { type Params, withQuery } from './api';

/** All that a page shows follows from the fragment, so any view can be shared as a link. */
export interface Place {
  page: string;
  params: Record<string, string | undefined>;
}

export const link = (page: string, params?: Params): string => `#/${withQuery(page, params)}`;

export function go(page: string, params?: Params): void {
  location.hash = link(page, params);
}

function current(): Place {
  const [page = '', ...query] = location.hash.replace(/^#\/?/, '').split('?');
  return { page, params: Object.fromEntries(new URLSearchParams(query.join('?'))) };
}

export function usePlace(): Place {
  const [place, setPlace] = useState(current);
  useLayoutEffect(() => {
    const moved = (): void => setPlace(current());
    // `popstate` comes with the move itself. `hashchange` is queued, so the next key could still reach the old page.
    addEventListener('popstate', moved);
    return () => removeEventListener('popstate', moved);
  }, []);
  return place;
}
