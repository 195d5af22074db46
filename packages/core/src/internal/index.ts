// What Kaal's own packages share. It is not public: it may change in any release.

export type { ActivityMinute } from '../activity';
export { type RateLog, rateOpensAt, withClaim } from '../backend/rate-window';
export { systemClock } from '../clock';
export { configured } from '../create-kaal';
export { answered, Silence } from '../drivers/answered';
export { importDriver } from '../drivers/import-driver';
export { formatDuration } from '../duration';
export { type Internals, internalsOf, isKaal } from '../internals';
export { didYouMean } from '../options/nearest';
export { isRecord, type Problem } from '../options/read-options';
export { SETTING_NAMES, type Settings } from '../options/settings';
export { redact } from '../redact';
export { SCHEDULE_FIELDS } from '../schedules/definition';
export { comingTimes } from '../schedules/schedule';
export { oneLine, show } from '../show';
export { VERSION } from '../version';
export { within } from '../within';
