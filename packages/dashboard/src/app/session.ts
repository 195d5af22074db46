import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { ApiStatus } from '../contract';
import type { Json } from './api';

export interface Session {
  status: Json<ApiStatus>;
  /** By the backend's clock, so that a wrong clock in the browser makes nothing look late. */
  now: number;
  announce(message: string, failed?: boolean): void;
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error('A page was drawn before the status was read.');
  return session;
}
