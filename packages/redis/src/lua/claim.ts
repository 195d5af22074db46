import { GATES } from './gates';
import { MERGE } from './merge';
import { RUN_CHANGES } from './run-changes';
import { ONCE, type Script, script, WRITES } from './script';
import { START_WAITING } from './shortcuts';

const CLAIM = String.raw`
local lease = takeLease()
local mayDefer, fromQueue, fromPlace = take() == '1', take(), take()
local budget, lanes, places, questions = 1000, {}, {}, {}

-- Reads 'name, tab, number' lines. A name may itself hold a tab.
local function numbers(text)
  local map = {}
  for name, number in string.gmatch(text, '([^\n]*)\t([^\t\n]*)\n') do map[name] = tonumber(number) end
  return map
end

local function takeNode()
  local node = { otherSlots = tonumber(take()), otherShare = tonumber(take()), jobs = {} }
  -- For each job, the edition that the node wants, or '' for any. The job '' stands for callbacks.
  node.jobs[''] = take() == '1' and ''
  for job, edition in string.gmatch(take(), '([^\t\n]*)\t([^\n]*)\n') do node.jobs[job] = edition end
  node.slots, node.shares, node.held, node.callbacks = numbers(take()), numbers(take()), numbers(take()), numbers(take())
  return node
end

-- The node is asked about the callbacks next in line, so that it never has to send all that it has.
local function ask(cursor, count)
  for _, entry in ipairs(call('ZRANGEBYLEX', base .. cursor.key, '[' .. cursor.item, '+', 'LIMIT', 0, count)) do
    questions[#questions + 1] = match(entry, '\t\t([^\t]*)')
  end
end

-- One heap for the groups that are taken in order, and one more for each whose keys take turns.
local function heapsOf(node, queue, from)
  local heaps = { {} }
  for _, group in ipairs(call('ZRANGEBYLEX', base .. 'groups', '[' .. queue .. '\t', '(' .. queue .. '\n')) do
    local job, edition, fair = match(group, '\t([^\1\2]*)\1?([^\2]*)(.*)')
    local wanted = node.jobs[job]
    if wanted and (wanted == '' or wanted == edition or queue == '') then
      if fair ~= '' then heaps[#heaps + 1] = { fair = true } end
      push(heaps[fair == '' and 1 or #heaps], { key = 'heads:' .. group, from = '[' .. (fair == '' and from or '') })
    end
  end
  return heaps
end

-- Takes runs from one queue. Returns the place to go on from if it had to stop early.
local function serve(node, queue, room, from)
  local heaps, entered, stopped = heapsOf(node, queue, from), {}, false
  local share = queue == '' and math.huge or node.shares[queue] or node.otherShare

  local function hasShare(lane)
    return lane.key == '' or (node.held[queue .. '\t' .. lane.key] or 0) < share
  end

  local function takeFrom(lane, place)
    lanes[#lanes + 1], places[#places + 1], room, budget = lane.name, place, room - 1, budget - 1
    if lane.key ~= '' then
      local name = queue .. '\t' .. lane.key
      node.held[name] = (node.held[name] or 0) + 1
    end
    for at = 1, #lane.limits do
      local limit = lane.limits[at]
      if limit.window then logClaim(limit) else usage[limit.id] = runningUnder(limit.id) + 1 end
    end
  end

  -- Says whether it parked the lane.
  local function enter(heap, cursor, entry, found)
    if sub(entry, PLACE + 1, PLACE + 1) == 'G' then
      zrem(cursor.key, entry)
      movedGates[found.name] = true
      if not entered[found.name] then push(heap, { key = 'gate:' .. found.name, from = '-', gate = found }) end
      entered[found.name] = true
    elseif parkIfClosed(found, cursor.gate) then
      return true
    else
      if cursor.gate then movedLanes[found.name] = 'heads:' .. found.group end
      if hasShare(found) then push(heap, { key = 'lane:' .. found.name, from = '-', lane = found }) end
    end
  end

  -- Brings the heap's next run that may start to its top. The next round reads a heap of turns from its start, so there
  -- only work that will not be repeated counts against the budget.
  local function reach(heap)
    while heap[1] and not stopped do
      local cursor = heap[1]
      local item, lane = cursor.item, cursor.lane
      if budget <= 0 then
        stopped = true
      elseif lane then
        if hasShare(lane) and not parkIfClosed(lane) then return cursor end
        step(heap, true)
      elseif cursor.gate and closedLimit(cursor.gate.limits) then
        step(heap, true)
      else
        local found = describe(sub(item, PLACE + 2))
        local handled = found.job ~= '' and 1 or found.key == '' and 0 or node.callbacks[found.key]
        if handled then
          step(heap)
          if handled == 1 and enter(heap, cursor, item, found) or not heap.fair then budget = budget - 1 end
        else
          ask(cursor, from == '' and math.min(room + 20, 1000) or 1000)
          stopped = true
        end
      end
    end
  end

  -- The run whose turn it is competes with the others by its runAt.
  local function rank(heap)
    local run = heap.fair and getRun(sub(heap[1].item, 25))
    return run and placeAt(run, run.runAt) or heap[1].item
  end

  while room > 0 do
    local best
    for _, heap in ipairs(heaps) do
      if reach(heap) and (not best or lower(rank(heap), rank(best), PLACE)) then best = heap end
    end
    if stopped then return heaps[1][1] and sub(heaps[1][1].item, 1, PLACE) or 'z' end
    if not best then return end
    local cursor = best[1]
    local lane = cursor.lane
    takeFrom(lane, cursor.item)
    -- Nothing competes with a lone lane, and nothing stops one that has no limit or schedule.
    if #heaps == 1 and #best == 1 and #lane.limits == 0 and lane.key == '' then
      while room > 0 and budget > 0 and cursor.at < #cursor.page do
        cursor.at = cursor.at + 1
        takeFrom(lane, cursor.page[cursor.at])
      end
    end
    step(best, parkIfClosed(lane))
  end
end

local node

local function hasOutdated()
  for _, name in ipairs(call('ZRANGE', base .. 'versions', '0', '-1')) do
    node = node or takeNode()
    local job, edition = match(name, '(.*)\t(.*)')
    local wanted = node.jobs[job]
    if wanted and wanted ~= '' and wanted ~= edition then return true end
  end
end

-- Returns the queue and the place to go on from, if it had to stop early.
local function serveQueues()
  local from = '[' .. fromQueue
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

local ids, bodies, rows, errors = {}, {}, nil, nil

-- Returns how many of the runs had lost their bodies.
local function startAll(wanted, stored)
  local runs, robbed = {}, 0
  for i, run in ipairs(loadRuns(wanted)) do
    if run then
      change(run, lanes[i], places[i])
      if stored[i] or not marked(run.has, 'b') then
        start(run, lease)
        ids[#ids + 1], runs[#runs + 1], bodies[#bodies + 1] = run.id, run, stored[i]
      else
        finish(run, 'failed')
        run.reason, robbed = '"Redis has evicted or deleted the payload."', robbed + 1
        -- The slot that it was to have is still free.
        notify('runs')
      end
    else
      leaveLane(lanes[i], places[i])
    end
  end
  saveRuns()
  rows = {}
  for i, run in ipairs(runs) do rows[i] = run.row end
  return robbed
end

-- Only a first round promotes: a later one could put a run behind the place that the claim has reached.
local result = once(function()
  if fromPlace == '' and promote(1000) and mayDefer then return 'again\n\n\n\n\n\n' end
  local queue, place = serveQueues()
  local wanted, robbed = {}, 0
  for i = 1, #places do wanted[i] = sub(places[i], 25) end
  -- The plan counted ahead. Filing each run counts it for good.
  usage = {}
  local stored = fetch('bodies', wanted)
  rows = startWaiting(wanted, lanes, places, stored, lease)
  if rows then
    ids, bodies, errors = wanted, stored, {}
    saveIndexes()
  else
    robbed = startAll(wanted, stored)
  end
  saveLogs()
  listGates()
  local nextAt = math.min(firstScore('delayed') or math.huge, firstScore('wakes') or math.huge)
  return concat({
    queue and 'more' or 'done', nextAt < math.huge and int(math.max(nextAt, now + 1)) or '',
    queue or '', place or '', concat(questions, '\t'), robbed, hasOutdated() and '1' or '', concat(ids, '\t'),
  }, '\n')
end)

local status, leased = match(result, '^(.*)\n(.*)')
if rows then return replyRuns({ stamp, status }, ids, rows, bodies, errors) end
return replyLeased({ stamp, status }, leased, lease)
`;

/** One round of a claim: see `claim.ts` beside the store, which runs as many as it takes. */
export const claimScript: Script = script(WRITES, ONCE, RUN_CHANGES, GATES, MERGE, START_WAITING, CLAIM);
