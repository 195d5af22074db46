/** Reads and writes the row of a schedule; `schedule-codec.ts` is the other side. An empty field is `null`. */
export const SCHEDULE_ROWS: string = String.raw`
local SCHEDULE_ROW = '^' .. string.rep('([^\t]*)\t', 9) .. '(.*)'

local function parseSchedule(key, row)
  local revision, cursor, nextAt, source, paused, since, within, lastSuccessAt, kept, last = match(row, SCHEDULE_ROW)
  return {
    key = key, revision = revision, cursor = cursor, nextAt = nextAt, source = source, paused = paused, since = since,
    within = within, lastSuccessAt = lastSuccessAt, kept = kept, last = last,
  }
end

local function saveSchedule(it)
  hset('schedules', it.key, it.revision .. '\t' .. it.cursor .. '\t' .. it.nextAt .. '\t' .. it.source .. '\t'
    .. it.paused .. '\t' .. it.since .. '\t' .. it.within .. '\t' .. it.lastSuccessAt .. '\t' .. it.kept .. '\t' .. it.last)
end

-- A schedule is in 'expected' until a listing finds that its deadline has passed and moves it to 'overdue'.
local function watch(it)
  if it.since == '' then return end
  zrem('overdue', it.key)
  zadd('expected', int(math.max(tonumber(it.since), tonumber(it.lastSuccessAt) or -math.huge) + it.within), it.key)
end
`;
