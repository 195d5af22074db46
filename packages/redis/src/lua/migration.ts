import { FORMAT, MIGRATES, type Script, script, WRITES } from './script';

/**
 * One batch of the migration from format 1, whose rows have tabs between their fields. Meanwhile the format is 1.5, which
 * nodes of neither format will touch, and the hash `migration` says how far it has come: an index, and a member of it.
 *
 * Takes whether to wait for the leases of format 1 nodes. Replies with `busy` if it does, else with `more` or `done`.
 */
export const migrateScript: Script = script(
  MIGRATES,
  WRITES,
  String.raw`
if format and format ~= '1' and format ~= '1.5' then return 'done' end
if take() == '1' and format == '1' and call('ZCOUNT', base .. 'leases', '(' .. stamp, '+inf') > 0 then return 'busy' end
format = '1.5'
write('SET', 'format', format)

local INDEXES = split('keys:declared\tkeys:runtime\tstate:running\tstate:waiting\tstate:succeeded\tstate:failed\t'
  .. 'state:lost\tstate:cancelled\tstate:skipped\tstate:missed')
local FIELD = '([^\t]*)\t'
local OLD_RUN = '^' .. string.rep(FIELD, 19) .. '([^\t]*)'

local function convertRun(id, row)
  local state, attempt, token, leaseUntil, cancel, startedAt, node, finishedAt, createdAt, maxAttempts, priority, runAt,
    draft, queue, job, key, limits, hold, fireTime, reason = match(row, OLD_RUN)
  local has = (call('HEXISTS', base .. 'bodies', id) == 1 and 'b' or '') .. (call('HEXISTS', base .. 'errors', id) == 1 and 'x' or '')
  hset('runs', id, concat({
    state, attempt, token, leaseUntil, cancel == '' and '' or 'c', startedAt, node, finishedAt, createdAt, '0', '',
    has, runAt, priority, maxAttempts, draft, queue, job, key, limits, hold, fireTime, reason, '',
  }, '\0'))
  if state == 'running' then zrem('state:running', id) end
  if state ~= 'waiting' or job == '' then return end
  -- With one score, they are in the order of their ids.
  zadd('job:' .. job .. '\t', '0', id)
  zadd('versions', '0', job .. '\t')
end

local function convertSchedule(key, row)
  hset('schedules', key, string.gsub(row, '\t', '\0', 9) .. '\0')
end

local index, from = unpack(call('HMGET', base .. 'migration', 'index', 'from'))
local budget = 1000
for at = tonumber(index) or 1, #INDEXES do
  local names = call('ZRANGEBYLEX', base .. INDEXES[at], from or '-', '+', 'LIMIT', 0, budget)
  for i, row in ipairs(fetch(at <= 2 and 'schedules' or 'runs', names)) do
    if row and not string.find(row, '\0', 1, true) then (at <= 2 and convertSchedule or convertRun)(names[i], row) end
  end
  budget, from = budget - #names, nil
  if budget == 0 then
    write('HSET', 'migration', 'index', at, 'from', '(' .. names[#names])
    flush()
    return 'more'
  end
end
flush()
write('HDEL', 'migration', 'index', 'from')
write('SET', 'format', '${FORMAT}')
return 'done'
`,
);
