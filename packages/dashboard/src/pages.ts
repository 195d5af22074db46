import { bundlePages, type Pages } from './bundle';

/** Run from source, this bundles the pages on import. The build replaces the file with the finished strings. */
export const pages: Pages = bundlePages();
