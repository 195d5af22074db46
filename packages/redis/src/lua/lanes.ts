/**
 * Where due runs wait, so that a claim never walks runs that it cannot take.
 *
 * - A lane holds the runs that a claim treats alike: those of one queue, job, version, schedule and list of limits. Its
 *   members are places, which sort by priority, then `runAt`, then id.
 * - The heads of a group (a queue and a version of a job, or a queue and all callbacks) list each of its lanes at its
 *   first place. A claim reads only the groups that it can work.
 * - Runs whose keys take turns have groups of their own, and a round in their places instead of `runAt`.
 * - A lane that a limit holds back leaves the heads for that limit's gate. A closed gate is in no heads, and sleeps
 *   until a run under the limit ends or the rate window moves on. An open one is listed at its first lane's place.
 */
export const LANES: string = String.raw`
local PLACE = 48

local lastPriority, lastTime, lastPrefix
local function placeAt(run, time)
  if run.priority ~= lastPriority or time ~= lastTime then
    lastPriority, lastTime = run.priority, time
    lastPrefix = string.format('%07d%017.0f', run.priority + 1000000, time + 8640000000000000)
  end
  return lastPrefix .. run.id
end

local function placeOf(run) return placeAt(run, run.round or run.runAt) end

-- The job's name is followed by byte 1 and its edition, and by byte 2 if its keys take turns.
local function laneOf(run)
  local edition = run.edition
  if edition == '1' then return '\t' .. run.job .. '\t' .. run.key .. '\t' .. run.limits end
  return run.queue .. '\t' .. run.job .. (edition == '' and '' or '\1') .. edition .. (run.fair and '\2\t' or '\t')
    .. run.key .. '\t' .. run.limits
end

local function groupOf(name) return match(name, '^[^\t]*\t[^\t]*') end

-- For each lane that has changed: where it must now be listed, or true if that follows from its first place.
local movedLanes, movedGroups = {}, {}

local function joinLane(run)
  local lane = laneOf(run)
  zadd('lane:' .. lane, '0', placeOf(run))
  movedLanes[lane] = movedLanes[lane] or true
end

local function leaveLane(lane, place)
  zrem('lane:' .. lane, place)
  movedLanes[lane] = movedLanes[lane] or true
end

local function listLanes()
  flush()
  local lanes = {}
  for lane in pairs(movedLanes) do lanes[#lanes + 1] = lane end
  local listings = fetch('lanes', lanes)
  for i, lane in ipairs(lanes) do
    local old, index, group = listings[i], movedLanes[lane], groupOf(lane)
    local head, oldHead = call('ZRANGE', base .. 'lane:' .. lane, '0', '0')[1], old and sub(old, 1, PLACE)
    if index ~= true or head ~= oldHead then
      if old then zrem(sub(old, PLACE + 1), oldHead .. 'L' .. lane) end
      if head then
        if index == true then index = 'heads:' .. group end
        zadd(index, '0', head .. 'L' .. lane)
        hset('lanes', lane, head .. index)
      elseif old then
        hdel('lanes', lane)
      end
      movedGroups[group] = true
    end
  end
  movedLanes = {}
  flush()
end

local function listGroups()
  flush()
  for group in pairs(movedGroups) do
    if call('ZCARD', base .. 'heads:' .. group) > 0 then zadd('groups', '0', group) else zrem('groups', group) end
  end
  movedGroups = {}
  flush()
end
`;
