import { LIMITS } from './limits';

const RATES = `
local logWindows = {}

local function logClaim(limit)
  local log, window = logOf(limit.id), limit.window
  while log[1] and log[1] + window <= now do
    table.remove(log, 1)
    table.remove(log, 1)
  end
  local size, slice = #log, math.ceil(window / 100)
  if size > 0 and math.floor(log[size - 1] / slice) >= math.floor(now / slice) then
    log[size - 1], log[size] = math.max(log[size - 1], now), log[size] + 1
  else
    log[size + 1], log[size + 2] = now, 1
  end
  logWindows[limit.id] = window
end

local function saveLogs()
  for id, window in pairs(logWindows) do
    local words = {}
    for i, number in ipairs(logs[id]) do words[i] = int(number) end
    write('SET', 'rate:' .. id, concat(words, '\\t'), 'PX', int(window))
  end
end
`;

/** Gates (see `lanes.ts`). A gate is named like a lane with some of its limits; only a callback's gate names its schedule. */
export const GATES: string = String.raw`${LIMITS}${RATES}
local function describe(name)
  local queue, job, key, text = match(name, '^([^\t]*)\t([^\t]*)\t([^\t]*)\t(.*)')
  return { name = name, group = queue .. '\t' .. job, job = job, key = key, limits = parseLimits(text) }
end

local movedGates, crossings = {}, {}

-- Moves the lane behind a gate if one of its limits is used up, and says whether it did. Lanes that leave one gate for
-- another in numbers share both limits, and get a gate for the two: else they would all cross each time the two took turns.
local function parkIfClosed(lane, leaving)
  local limit = closedLimit(lane.limits)
  if not limit then return false end
  local gate = lane.group .. '\t' .. (lane.job == '' and lane.key or '') .. '\t' .. limit.text
  if leaving then
    local both = leaving.name .. limit.text
    crossings[both] = (crossings[both] or 0) + 1
    if crossings[both] > 4 then gate = both end
  end
  movedLanes[lane.name], movedGates[gate] = 'gate:' .. gate, true
  return true
end

local function listGates()
  for name in pairs(movedGates) do
    local gate, head = describe(name), call('ZRANGE', base .. 'gate:' .. name, '0', '0')[1]
    local limit = head and closedLimit(gate.limits)
    if limit and limit.window then
      zadd('wakes', int(rateOpensAt(limit)), name)
    elseif limit then
      write('SADD', 'asleep:' .. limit.id, name)
    elseif head then
      zadd('heads:' .. gate.group, '0', sub(head, 1, PLACE) .. 'G' .. name)
    end
    movedGroups[gate.group] = true
  end
  movedGates = {}
  listGroups()
end

-- Brings in delayed runs that have fallen due, and gates whose sleep is over. Says whether more may be left.
local function promote(budget)
  local ids = call('ZRANGEBYSCORE', base .. 'delayed', '-inf', stamp, 'LIMIT', 0, budget)
  for i, run in ipairs(loadRuns(ids)) do
    zrem('delayed', ids[i])
    if run and run.fair then
      giveRound(run)
      hset('runs', run.id, runRow(run))
    end
    if run then joinLane(run) end
  end
  local gates = call('ZRANGEBYSCORE', base .. 'wakes', '-inf', stamp, 'LIMIT', 0, budget)
  for _, gate in ipairs(gates) do
    zrem('wakes', gate)
    movedGates[gate] = true
  end
  saveTurns()
  listLanes()
  listGates()
  return #ids == budget or #gates == budget
end
`;
