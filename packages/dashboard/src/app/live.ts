import { useEffect, useState } from 'preact/hooks';
import { type ApiError, type Json, request } from './api';

export interface Live<T> {
  /** The last answer, which stays while later requests fail. */
  data?: Json<T>;
  error?: ApiError;
}

const readers = new Set<() => void>();
let frozen = false;

/** Reads everything on the page again, now. */
export function refresh(): void {
  for (const read of readers) read();
}

export function freeze(value: boolean): void {
  frozen = value;
  if (!frozen) refresh();
}

document.addEventListener('visibilitychange', () => document.hidden || frozen || refresh());

/** Polls while the page is in view. The wait begins after each answer, so a slow backend gets no pile of requests. */
export function useLive<T>(path: string, every = 3_000): Live<T> {
  const [state, setState] = useState<Live<T> & { path?: string }>({});
  useEffect(() => {
    let timer: number | undefined;
    let latest = 0;
    const read = async (): Promise<void> => {
      const turn = ++latest;
      clearTimeout(timer);
      const result: Live<T> = await request<T>(`api/${path}`).then(
        (data) => ({ data }),
        (error: ApiError) => ({ error }),
      );
      if (turn !== latest) return;
      setState((old) => ({ path, data: old.path === path ? old.data : undefined, ...result }));
      timer = window.setTimeout(() => document.hidden || frozen || read(), every);
    };
    readers.add(read);
    void read();
    return () => {
      latest++;
      readers.delete(read);
      clearTimeout(timer);
    };
  }, [path, every]);
  return state.path === path ? state : {};
}

/** Asks a question that changes nothing, once `body` has stood still for `delay`. */
export function useAnswer<T>(path: string, body: object, delay = 0): Live<T> {
  const question = JSON.stringify(body);
  const [state, setState] = useState<Live<T>>({});
  useEffect(() => {
    let wanted = true;
    const ask = async (): Promise<void> => {
      const result: Live<T> = await request<T>(`api/${path}`, JSON.parse(question)).then(
        (data) => ({ data }),
        (error: ApiError) => ({ error }),
      );
      if (wanted) setState(result);
    };
    const timer = setTimeout(ask, delay);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [path, question, delay]);
  return state;
}
