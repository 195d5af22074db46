import { GATES } from './gates';
import { MERGE } from './merge';
import { RUN_CHANGES } from './run-changes';
import { ONCE, type Script, script, WRITES } from './script';

const CLAIM = String.raw`
local lease = takeLease()
local mayDefer, fromQueue, fromPlace = take() == '1', take(), take()
local budget, taken, questions = 1000, {}, {}

-- Reads 'name, tab, number' lines. A name may itself hold a tab.
local function numbers(text)
  local map = {}
  for name, number in string.gmatch(text, '([^\n]*)\t([^\t\n]*)\n') do map[name] = tonumber(number) end
  return map
end

local function takeNode()
  local node = { otherSlots = tonumber(take()), otherShare = tonumber(take()), jobs = {} }
  -- The job '' stands for callbacks.
  node.jobs[''] = take() == '1'
  for _, job in ipairs(split(take())) do node.jobs[job] = true end
  node.slots, node.shares, node.held, node.callbacks = numbers(take()), numbers(take()), numbers(take()), numbers(take())
  return node
end

-- The node is asked about the callbacks next in line, so that it never has to send all that it has.
local function ask(cursor, count)
  for _, entry in ipairs(call('ZRANGEBYLEX', base .. cursor.key, '[' .. cursor.item, '+', 'LIMIT', 0, count)) do
    questions[#questions + 1] = match(entry, '\t\t([^\t]*)')
  end
end

-- Takes runs from one queue. Returns the place to go on from if it had to stop early.
local function serve(node, queue, room, from)
  local heap, entered = {}, {}
  local share = queue == '' and math.huge or node.shares[queue] or node.otherShare
  for _, group in ipairs(call('ZRANGEBYLEX', base .. 'groups', '[' .. queue .. '\t', '(' .. queue .. '\n')) do
    if node.jobs[sub(group, #queue + 2)] then push(heap, { key = 'heads:' .. group, from = '[' .. from }) end
  end

  local function hasShare(lane)
    return lane.key == '' or (node.held[queue .. '\t' .. lane.key] or 0) < share
  end

  local function takeFrom(lane, place)
    local run = { lane = lane.name, place = place }
    taken[#taken + 1], room = run, room - 1
    if lane.key ~= '' then
      local name = queue .. '\t' .. lane.key
      node.held[name] = (node.held[name] or 0) + 1
    end
    for _, limit in ipairs(lane.limits) do
      if limit.window then logClaim(limit) else usage[limit.id] = runningUnder(limit.id) + 1 end
    end
  end

  local function enter(cursor, entry, found)
    if sub(entry, PLACE + 1, PLACE + 1) == 'G' then
      zrem(cursor.key, entry)
      movedGates[found.name] = true
      if not entered[found.name] then push(heap, { key = 'gate:' .. found.name, from = '-', gate = found }) end
      entered[found.name] = true
    elseif not parkIfClosed(found, cursor.gate) then
      if cursor.gate then movedLanes[found.name] = 'heads:' .. found.group end
      if hasShare(found) then push(heap, { key = 'lane:' .. found.name, from = '-', lane = found }) end
    end
  end

  while room > 0 and heap[1] do
    local cursor = heap[1]
    local item, lane = cursor.item, cursor.lane
    if budget <= 0 then return sub(item, 1, PLACE) end
    budget = budget - 1
    if lane then
      local open = hasShare(lane) and not parkIfClosed(lane)
      if open then takeFrom(lane, item) end
      step(heap, not open or parkIfClosed(lane))
    elseif cursor.gate and closedLimit(cursor.gate.limits) then
      step(heap, true)
    else
      local found = describe(sub(item, PLACE + 2))
      local handled = found.job ~= '' and 1 or found.key == '' and 0 or node.callbacks[found.key]
      if not handled then
        ask(cursor, from == '' and math.min(room + 20, 1000) or 1000)
        return sub(item, 1, PLACE)
      end
      step(heap)
      if handled == 1 then enter(cursor, item, found) end
    end
  end
end

-- Returns the queue and the place to go on from, if it had to stop early.
local function serveQueues()
  local node, from = nil, '[' .. fromQueue
  while true do
    local group = call('ZRANGEBYLEX', base .. 'groups', from, '+', 'LIMIT', 0, 1)[1]
    if not group then return end
    node = node or takeNode()
    local queue = match(group, '^[^\t]*')
    if budget <= 0 then return queue, '0' end
    budget = budget - 1
    local room = node.slots[queue] or node.otherSlots
    if room > 0 and (queue == '' or call('SISMEMBER', base .. 'paused', queue) == 0) then
      local place = serve(node, queue, room, queue == fromQueue and fromPlace or '')
      if place then return queue, place end
    end
    from = '[' .. queue .. '\n'
  end
end

local ids, bodies, rows = {}, {}, nil

-- Only a first round promotes: a later one could put a run behind the place that the claim has reached.
local result = once(function()
  if fromPlace == '' and promote(1000) and mayDefer then return 'again\n\n\n\n\n\n' end
  local queue, place = serveQueues()
  local wanted, runs, robbed = {}, {}, 0
  for i, run in ipairs(taken) do wanted[i] = sub(run.place, 25) end
  -- The plan counted ahead. Starting each run counts it for good.
  usage = {}
  local stored = fetch('bodies', wanted)
  for i, run in ipairs(loadRuns(wanted)) do
    if run then
      run.lane, run.place = taken[i].lane, taken[i].place
      change(run)
      if stored[i] or not hasBody(run) then
        start(run, lease)
        ids[#ids + 1], runs[#runs + 1], bodies[#bodies + 1] = run.id, run, stored[i]
      else
        finish(run, 'failed')
        setReason(run, '"Redis has evicted or deleted the payload."')
        robbed = robbed + 1
        -- The slot that it was to have is still free.
        notify('runs')
      end
    else
      leaveLane(taken[i].lane, taken[i].place)
    end
  end
  saveRuns()
  saveLogs()
  listGates()
  rows = {}
  for i, run in ipairs(runs) do rows[i] = run.row end
  local nextAt = math.min(firstScore('delayed') or math.huge, firstScore('wakes') or math.huge)
  return concat({
    queue and 'more' or 'done', nextAt < math.huge and int(math.max(nextAt, now + 1)) or '',
    queue or '', place or '', concat(questions, '\t'), robbed, concat(ids, '\t'),
  }, '\n')
end)

local status, leased = match(result, '^(.*)\n(.*)')
if rows then return replyRuns({ stamp, status }, ids, rows, bodies) end
for _, run in ipairs(loadRuns(split(leased))) do
  if run and run.token == lease.token then ids[#ids + 1] = run.id end
end
return replyRuns({ stamp, status }, ids)
`;

/** One round of a claim: see `claim.ts` beside the store, which runs as many as it takes. */
export const claimScript: Script = script(WRITES, ONCE, RUN_CHANGES, GATES, MERGE, CLAIM);
