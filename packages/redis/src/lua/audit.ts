import { LANES } from './lanes';
import { RUN_ROWS } from './run-rows';
import { SCHEDULE_ROWS } from './schedule-rows';
import { type Script, script } from './script';

const AUDIT = `
local broken = {}
local function expect(holds, key)
  if not holds and not broken[key] then broken[key], broken[#broken + 1] = true, key end
end
local function size(key) return call('ZCARD', base .. key) end
local function has(key, member) return call('ZSCORE', base .. key, member) end

local schedules = call('HLEN', base .. 'schedules')
expect(call('HLEN', base .. 'definitions') == schedules, 'schedules or definitions')
expect(size('keys:declared') + size('keys:runtime') == schedules, 'schedules or keys:*')
local page = call('HSCAN', base .. 'schedules', take(), 'COUNT', 100)
for i = 1, #page[2], 2 do
  local it = parseSchedule(page[2][i], page[2][i + 1])
  expect(it.nextAt == '' or has('due', it.nextAt .. it.key), 'due')
  expect(it.since == '' or has('expected', it.key) or has('overdue', it.key), 'expected or overdue')
end

local waiting, running, finished, live = size('state:waiting'), size('leases'), 0, 0
for state in string.gmatch('succeeded failed lost cancelled skipped missed', '%a+') do
  finished = finished + size('state:' .. state)
end
expect(call('HLEN', base .. 'runs') == waiting + running + finished, 'runs, leases or state:*')
expect(size('finished') + size('kept') == finished, 'finished, kept or state:*')

-- A run that cannot be claimed ends up first in its queue.
local function isClaimable(run)
  if run.prev or has('delayed', run.id) then return true end
  local lane = laneOf(run)
  local listing = call('HGET', base .. 'lanes', lane)
  if not listing or not has('lane:' .. lane, placeOf(run)) then return false end
  local index = sub(listing, PLACE + 1)
  return has(index, sub(listing, 1, PLACE) .. 'L' .. lane) and (sub(index, 1, 5) == 'gate:' or has('groups', groupOf(lane)))
end

if call('HLEN', base .. 'queues') <= 1000 then
  local queues, listed = call('HGETALL', base .. 'queues'), 0
  for i = 1, #queues, 2 do
    live, listed = live + queues[i + 1], listed + size('waiting:' .. queues[i])
    local run = loadRuns(call('ZRANGE', base .. 'waiting:' .. queues[i], 0, 0))[1]
    expect(not run or isClaimable(run), 'delayed, lanes, lane:*, heads:* or groups')
    if run and run.job ~= '' then
      local name = jobVersionOf(run)
      expect(has('versions', name) and has('job:' .. name, run.id), 'versions or job:*')
      expect(not run.line or call('HGET', base .. 'tails', run.line), 'tails')
      expect(not marked(run.has, 'e') or call('HLEN', base .. 'entries:' .. run.id) > 0, 'entries:*')
    end
  end
  expect(live == waiting + running and listed == waiting, 'queues, waiting:* or state:*')
end

local evicted = 0
if match(try('INFO', 'memory') or '', 'maxmemory_policy:allkeys') then
  evicted = match(try('INFO', 'stats') or '', 'evicted_keys:(%d+)') or 0
end
return { page[1], tostring(evicted), unpack(broken) }
`;

/** What the shared parts take from `WRITES`, which a script that only reads goes without. */
const READ_ONLY = `
local function try(...)
  local canAsk = rawget(redis, 'acl_check_cmd')
  local reply = (not canAsk or canAsk(...)) and redis.pcall(...)
  return type(reply) == 'string' and reply
end
local zadd, zrem, hset, hdel, flush
`;

/**
 * Redis evicts whole keys, so a loss shows as counts that disagree, or in a sample. Takes the cursor of the schedules'
 * sample. Replies with the next cursor, the server's count of evictions, then the keys that are found wanting.
 */
export const auditScript: Script = script(READ_ONLY, RUN_ROWS, SCHEDULE_ROWS, LANES, AUDIT);
