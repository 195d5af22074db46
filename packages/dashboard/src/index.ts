// For @kaal/host alone. It is not public: it may change in any release.
export type * from './contract';
export { pages } from './pages';
