// A table for each run costs Redis more than the run's commands do, so the commonest changes are made from the row
// alone. Each shortcut declines a run that has anything which it does not know, and the general way then takes it. The
// conformance suite's random operations hold both ways to the memory backend's results.

/** For a claim's runs, if all are in lanes with no limits and no turns, and have nothing beside their rows but bodies. */
export const START_WAITING: string = String.raw`
local function startWaiting(ids, lanes, places, bodies, lease)
  local rows, groups = fetch('runs', ids), {}
  local leased = '\0' .. lease.token .. '\0' .. lease.ends .. '\0\0' .. stamp .. '\0' .. lease.node .. '\0'
  for i = 1, #ids do
    if not rows[i] then return end
    local _, attempt, _, _, _, _, _, at = fieldsOf('sssssss', rows[i])
    local _, _, _, _, has = fieldsOf('sssss', rows[i], at)
    if has ~= (bodies[i] and 'b' or '') then return end
    local group = groups[lanes[i]]
    if not group then
      local queue, job, edition = match(lanes[i], '^([^\t]+)\t([^\1\2\t]*)\1?([^\2\t]*)\t[^\t]*\t$')
      if not queue then return end
      group = { queue = queue, job = job, edition = edition, ids = {}, places = {} }
      groups[lanes[i]] = group
    end
    group.ids[#group.ids + 1], group.places[#group.places + 1] = ids[i], places[i]
    rows[i] = 'running\0' .. (attempt == '0' and '1' or int(attempt + 1)) .. leased .. sub(rows[i], at)
  end
  for lane, group in pairs(groups) do
    write('ZREM', 'state:waiting', unpack(group.ids))
    write('ZREM', 'waiting:' .. group.queue, unpack(group.ids))
    if group.job ~= '' then write('ZREM', backlogOf(group), unpack(group.ids)) end
    write('ZREM', 'lane:' .. lane, unpack(group.places))
    movedLanes[lane] = movedLanes[lane] or true
  end
  for i = 1, #ids do
    hset('runs', ids[i], rows[i])
    zadd('leases', lease.ends, ids[i])
  end
  return rows
end
`;

/** For a firing's run that is leased at once, and has no hold, limit or tie. */
export const START_NEW: string = String.raw`
local runningHead

local function startNew(row, body, lease, isPaused)
  local id, state, _, from = fieldsOf('sss', row)
  local _, _, _, _, queue, job, key, limits, hold, _, _, at = fieldsOf('sssssssssss', row, from)
  if state ~= 'waiting' or limits ~= '' or hold ~= '' or key == '' or at <= #row or isPaused(queue) then return false end
  runningHead = runningHead
    or concat({ 'running', '1', lease.token, lease.ends, '', stamp, lease.node, '', stamp, '', '', '' }, '\0')
  hset('runs', id, runningHead .. (body == '' and '\0' or 'b\0') .. sub(row, from))
  if body ~= '' then hset('bodies', id, body) end
  zadd('leases', lease.ends, id)
  zadd('owners', '0', 'k' .. key .. '\t' .. id)
  if job ~= '' then zadd('owners', '0', 'j' .. job .. '\t' .. id) end
  grow('queues', queue, 1)
  return true
end
`;

/** For a success that is not kept, of a job's run that has no schedule, hold, limit, tie or entry. */
export const FORGET: string = String.raw`
local function forget(id, row, outcome)
  if outcome.state ~= 'succeeded' or outcome.forget == '' or outcome.ifLapsed ~= '' or outcome.texts > 0 then return false end
  local state, _, token, _, flags, _, _, _, _, _, _, has, _, _, _, _, queue, job, key, limits, hold, _, _, at = fieldsOf(RUN_ROW, row)
  if state ~= 'running' or token ~= outcome.token or flags ~= '' or has ~= '' and has ~= 'b' then return false end
  if key ~= '' or limits ~= '' or hold ~= '' or at <= #row then return false end
  hdel('runs', id)
  if has ~= '' then hdel('bodies', id) end
  zrem('leases', id)
  zrem('owners', 'j' .. job .. '\t' .. id)
  grow('queues', queue, -1)
  return true
end
`;

/**
 * For an enqueue in which each run is a job's, is waiting, and has no hold or tie. A run that differs from the one before
 * it only in its id and its body is sent as its id alone.
 */
export const ENQUEUE_ALIKE: string = String.raw`
local function enqueueAlike()
  local ids = {}
  for at = 1, #ARGV, 2 do ids[#ids + 1] = sub(ARGV[at], 1, 24) end
  local stored, run, head, tail, waiting, backlog, owner, lane, place = fetch('runs', ids)
  for i, id in ipairs(ids) do
    local row, body = ARGV[2 * i - 1], ARGV[2 * i]
    if row ~= id then
      run = parseNewRun(row, body)
      run.id, run.seq = '', '\1'
      head, tail = match(runRow(run), '^(.-)\1(.*)')
      waiting, backlog, owner = 'waiting:' .. run.queue, backlogOf(run), 'j' .. run.job .. '\t'
      lane, place = tonumber(run.runAt) <= now and laneOf(run), placeOf(run)
      if lane then movedLanes[lane], lane = true, 'lane:' .. lane end
    end
    if not stored[i] then
      local seq = arrival()
      hset('runs', id, head .. seq .. tail)
      if body ~= '' then hset('bodies', id, body) end
      zadd('state:waiting', '0', id)
      zadd(waiting, run.runAt, id)
      zadd(backlog, seq, id)
      zadd('owners', '0', owner .. id)
      if lane then zadd(lane, '0', place .. id) else zadd('delayed', run.runAt, id) end
      grow('queues', run.queue, 1)
    end
  end
  notify('runs')
  saveIndexes()
end
`;
