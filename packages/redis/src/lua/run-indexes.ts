/**
 * The indexes of runs. A script calls `change` before it alters a run, which takes the run out of the indexes of its
 * state, or `touch` if no index depends on what it alters. At its end each run is filed once, as it then stands.
 */
export const RUN_INDEXES: string = String.raw`
local changedRuns, growth, movedVersions, usageFreed, arrivals = {}, { queues = {}, revising = {} }, {}, {}, nil

local function grow(key, field, by) growth[key][field] = (growth[key][field] or 0) + by end

-- It follows the clock, so that losing the key does no harm, and never goes back with it.
local function arrival()
  arrivals = (arrivals or math.max(tonumber(call('GET', base .. 'arrivals')) or 0, now * 1000)) + 1
  return int(arrivals)
end

-- The index of the waiting runs of one version of a job, in the order of their arrival.
local function backlogOf(run)
  local name = jobVersionOf(run)
  movedVersions[name] = true
  return 'job:' .. name
end

local function countLease(run, by)
  grow('queues', run.queue, by)
  if marked(run.flags, 'r') then return grow('revising', run.job, by) end
  if run.limits == '' then return end
  for limit in string.gmatch(run.limits, '([^:,;]+)[^,;]*,[^,;]+,;') do
    usage[limit], usageFreed[limit] = runningUnder(limit) + by, usageFreed[limit] or by < 0
  end
end

local function touch(run)
  if run.changed == nil then run.changed, changedRuns[#changedRuns + 1] = false, run end
end

-- A claim passes the lane and the place where it found the run.
local function change(run, lane, place)
  if run.changed then return end
  touch(run)
  run.changed = true
  local id, state = run.id, run.state
  if state == 'running' then
    zrem('leases', id)
    countLease(run, -1)
    if run.limits ~= '' then notify('runs') end
  elseif state == 'waiting' then
    zrem('state:waiting', id)
    zrem('waiting:' .. run.queue, id)
    grow('queues', run.queue, -1)
    if run.job ~= '' then zrem(backlogOf(run), id) end
    if run.prev then return end
    if not lane then zrem('delayed', id) end
    leaveLane(lane or laneOf(run), place or placeOf(run))
    if run.round then endRound(run, lane) end
  else
    zrem('state:' .. state, id)
    zrem(run.keptUntil and 'kept' or 'finished', id)
  end
end

local function file(run)
  local id, state = run.id, run.state
  if state == 'running' then
    zadd('leases', run.leaseUntil, id)
    countLease(run, 1)
  elseif state == 'waiting' then
    zadd('state:waiting', '0', id)
    zadd('waiting:' .. run.queue, run.runAt, id)
    grow('queues', run.queue, 1)
    notify('runs')
    if run.job ~= '' then
      if run.seq == '' then run.seq = arrival() end
      zadd(backlogOf(run), run.seq, id)
    end
    if run.prev then return end
    if tonumber(run.runAt) > now then return zadd('delayed', run.runAt, id) end
    if run.fair then giveRound(run) end
    joinLane(run)
  else
    zadd('state:' .. state, '0', id)
    zadd(run.keptUntil and 'kept' or 'finished', run.keptUntil or run.finishedAt, id)
  end
end

local function indexOwners(run, present)
  local function index(member)
    if present then zadd('owners', '0', member) else zrem('owners', member) end
  end
  if run.key ~= '' then index('k' .. run.key .. '\t' .. run.id) end
  if run.job ~= '' then index('j' .. run.job .. '\t' .. run.id) end
  if run.parent then index('p' .. run.parent .. '\t' .. run.id) end
end

local function saveUsage()
  for limit, freed in pairs(usageFreed) do
    if usage[limit] > 0 then hset('limits', limit, int(usage[limit])) else hdel('limits', limit) end
    for _, gate in ipairs(freed and call('SMEMBERS', base .. 'asleep:' .. limit) or {}) do
      zadd('wakes', '0', gate)
      write('SREM', 'asleep:' .. limit, gate)
    end
  end
end

local function saveIndexes()
  if arrivals then write('SET', 'arrivals', int(arrivals)) end
  for key, fields in pairs(growth) do
    for field, by in pairs(fields) do
      if by ~= 0 and write('HINCRBY', key, field, by) <= 0 then hdel(key, field) end
    end
  end
  saveUsage()
  saveTurns()
  listLanes()
  for name in pairs(movedVersions) do
    if call('ZCARD', base .. 'job:' .. name) > 0 then zadd('versions', '0', name) else zrem('versions', name) end
  end
  listGroups()
end
`;
