// What Kaal's own packages share. It is not public: it may change in any release.
export { type RateLog, rateOpensAt, withClaim } from '../backend/rate-window';
export { systemClock } from '../clock';
export { importDriver } from '../drivers/import-driver';
export { redact } from '../redact';
export { oneLine, show } from '../show';
