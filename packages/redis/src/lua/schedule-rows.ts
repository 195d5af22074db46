/** Reads and writes the row of a schedule; `schedule-codec.ts` is the other side. An empty field is `null`. */
export const SCHEDULE_ROWS: string = String.raw`
local function parseSchedule(key, row)
  local revision, cursor, nextAt, source, paused, since, within, lastSuccessAt, kept, last = fieldsOf('ssssssssss', row)
  return {
    key = key, revision = revision, cursor = cursor, nextAt = nextAt, source = source, paused = paused, since = since,
    within = within, lastSuccessAt = lastSuccessAt, kept = kept, last = last,
  }
end

local function saveSchedule(it)
  hset('schedules', it.key, it.revision .. '\0' .. it.cursor .. '\0' .. it.nextAt .. '\0' .. it.source .. '\0'
    .. it.paused .. '\0' .. it.since .. '\0' .. it.within .. '\0' .. it.lastSuccessAt .. '\0' .. it.kept .. '\0' .. it.last .. '\0')
end

-- A schedule is in 'expected' until a listing finds that its deadline has passed and moves it to 'overdue'.
local function watch(it)
  if it.since == '' then return end
  zrem('overdue', it.key)
  zadd('expected', int(math.max(tonumber(it.since), tonumber(it.lastSuccessAt) or -math.huge) + it.within), it.key)
end
`;
