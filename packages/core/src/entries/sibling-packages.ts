// What Kaal's own packages share. It is not public: it may change in any release.

export { systemClock } from '../basics/clock';
export { answered, Silence } from '../basics/drivers/answered';
export { importDriver } from '../basics/drivers/import-driver';
export { formatDuration } from '../basics/duration';
export { callable, duration, flag, identifier, integer, text } from '../basics/options/checks';
export { didYouMean } from '../basics/options/nearest';
export { invalid, isRecord, type Problem, placed, readOptions } from '../basics/options/read-options';
export { redact } from '../basics/redact';
export { oneLine, show } from '../basics/show';
export { VERSION } from '../basics/version';
export { within } from '../basics/within';
export { configured } from '../facade/create-kaal';
export { type Internals, internalsOf, isKaal } from '../facade/host-access';
export type { HoldClaim } from '../model/runs/admission';
export { type RateLog, rateOpensAt, withClaim } from '../model/runs/rate-window';
export { type RunRow, recordOf } from '../model/runs/run-row';
export { leased, leasedForRevision } from '../model/runs/transitions';
export { SCHEDULE_FIELDS } from '../model/schedules/definition';
export { comingTimes } from '../model/schedules/schedule';
export { SETTING_NAMES, type Settings } from '../node/settings';
export type { ActivityMinute } from '../storage/activity';
export { JOIN, passOn } from '../storage/app-transactions';
export type { AuditEntry } from '../storage/audit';
export { CASCADE_NOTICE, CASCADE_TTL } from '../storage/extension';
export * from '../storage/ledger';
export { checkTimeZone, parseWhen } from '../timing';
