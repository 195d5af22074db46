import { OVERLAP } from '@kaal/core/backend';
import { LANES } from './lanes';
import { RUN_ROWS } from './run-rows';

/** How many runs are running under each concurrency limit. A limit is written `id,max,window;`. */
const USAGE = `
local usage, usageChanged = {}, {}

local function runningUnder(limit)
  usage[limit] = usage[limit] or tonumber(call('HGET', base .. 'limits', limit)) or 0
  return usage[limit]
end

local function countLimits(run, change)
  if run.limits == '' then return end
  for limit in string.gmatch(run.limits, '([^,;]+),[^,;]+,;') do
    usage[limit] = runningUnder(limit) + change
    usageChanged[limit] = change
  end
end

local function saveUsage()
  for limit, change in pairs(usageChanged) do
    if usage[limit] > 0 then hset('limits', limit, int(usage[limit])) else hdel('limits', limit) end
    if change < 0 then
      for _, gate in ipairs(call('SMEMBERS', base .. 'asleep:' .. limit)) do
        zadd('wakes', '0', gate)
        write('SREM', 'asleep:' .. limit, gate)
      end
    end
  end
end
`;

/**
 * The changes to runs. A script calls `change` before it alters a run, which takes the run out of the indexes of its
 * state, and `saveRuns` at the end, which files each run once, under the state that it ended in.
 */
const CHANGES = String.raw`
local changedRuns, queueGrowth = {}, {}

local function track(run)
  run.changed = true
  changedRuns[#changedRuns + 1] = run
end

local function change(run)
  if run.changed then return end
  track(run)
  local id, state = run.id, run.state
  zrem('state:' .. state, id)
  if state == 'waiting' then
    zrem('waiting:' .. run.queue, id)
    if not run.lane then zrem('delayed', id) end
    leaveLane(run.lane or laneOf(run), run.place or placeOf(run))
  elseif state == 'running' then
    zrem('leases', id)
    countLimits(run, -1)
    if run.limits ~= '' then notify('runs') end
  else
    zrem('finished', id)
    return
  end
  queueGrowth[run.queue] = (queueGrowth[run.queue] or 0) - 1
end

local function releaseHold(run)
  if run.hold == '' then return end
  local holder = call('HGET', base .. 'holds', run.hold)
  if holder and match(holder, '^[^\t]*') == run.id then hdel('holds', run.hold) end
  run.hold = ''
end

local function finish(run, state)
  run.state, run.finishedAt = state, stamp
  releaseHold(run)
end

local function delete(run)
  change(run)
  releaseHold(run)
  run.deleted = true
end

local function takeLease()
  return { node = take(), token = take(), ends = int(now + take()) }
end

local function start(run, lease)
  run.state, run.attempt = 'running', run.attempt == '0' and '1' or int(run.attempt + 1)
  run.token, run.leaseUntil, run.startedAt, run.node = lease.token, lease.ends, stamp, lease.node
  countLimits(run, 1)
end

local function indexOwners(run, present)
  local function index(member)
    if present then zadd('owners', '0', member) else zrem('owners', member) end
  end
  if run.key ~= '' then index('k' .. run.key .. '\t' .. run.id) end
  if run.job ~= '' then index('j' .. run.job .. '\t' .. run.id) end
end

local function takeNewRuns(count)
  local runs = {}
  for i = 1, count do
    runs[i] = parseNewRun(take())
    runs[i].body = take()
  end
  return runs
end

local function markStored(runs)
  local ids = {}
  for i, run in ipairs(runs) do ids[i] = run.id end
  for i, row in ipairs(fetch('runs', ids)) do runs[i].stored = row end
end

-- Returns the id of the holder if the run is a duplicate.
local newHolds = {}
local function insert(run)
  if run.stored then return end
  local holder
  if run.state == 'waiting' and run.hold ~= '' then
    local held = newHolds[run.hold] or call('HGET', base .. 'holds', run.hold)
    local id, ends = match(held or '', '(.*)\t(.*)')
    if id and (ends == '' or tonumber(ends) > now) then
      if run.key == '' then return id end
      holder, run.state = id, 'skipped'
      setReason(run, [[${JSON.stringify(OVERLAP)}]])
    else
      newHolds[run.hold] = run.id .. '\t' .. run.holdUntil
      hset('holds', run.hold, newHolds[run.hold])
    end
  end
  if run.state ~= 'waiting' then run.finishedAt, run.hold = stamp, '' end
  track(run)
  indexOwners(run, true)
  if run.body ~= '' then
    hset('bodies', run.id, run.body)
    run.rest = run.rest .. BODY_MARK
  end
  return holder
end

local function file(run)
  local id, state = run.id, run.state
  hset('runs', id, runRow(run))
  zadd('state:' .. state, '0', id)
  if state == 'waiting' then
    zadd('waiting:' .. run.queue, run.runAt, id)
    if tonumber(run.runAt) > now then zadd('delayed', run.runAt, id) else joinLane(run) end
    notify('runs')
  elseif state == 'running' then
    zadd('leases', run.leaseUntil, id)
  else
    zadd('finished', run.finishedAt, id)
    return
  end
  queueGrowth[run.queue] = (queueGrowth[run.queue] or 0) + 1
end

local function saveRuns()
  for _, run in ipairs(changedRuns) do
    if run.deleted then
      hdel('runs', run.id)
      hdel('bodies', run.id)
      hdel('errors', run.id)
      indexOwners(run, false)
    else
      file(run)
    end
  end
  for queue, growth in pairs(queueGrowth) do
    if growth ~= 0 and write('HINCRBY', 'queues', queue, growth) <= 0 then hdel('queues', queue) end
  end
  saveUsage()
  listLanes()
  listGroups()
end
`;

export const RUN_CHANGES: string = RUN_ROWS + LANES + USAGE + CHANGES;
