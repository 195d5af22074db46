import { RUN_ROWS } from './run-rows';
import { type Script, script } from './script';

export const getRunsScript: Script = script(RUN_ROWS, 'return replyRuns({}, ARGV)');

export const lapsedRunsScript: Script = script(
  RUN_ROWS,
  `return replyRuns({}, call('ZRANGEBYSCORE', base .. 'leases', '-inf', stamp, 'LIMIT', 0, take()))`,
);

/**
 * Looks at a bounded number of runs, through whichever of the indexes by state, key, job and parent has the fewest in the
 * range. Replies with the id below which to go on (empty if there is no need), then the runs that match.
 */
export const listRunsScript: Script = script(
  RUN_ROWS,
  String.raw`
local from, below, limit, budget = take(), take(), tonumber(take()), tonumber(take())
local key, job, parent, queue, node, states = take(), take(), take(), take(), take(), split(take())

local function range(index, prefix)
  return { key = base .. index, skip = #prefix, min = '[' .. prefix .. from,
    max = '(' .. prefix .. (below == '' and '\255' or below) }
end

local function size(ranges)
  local count = 0
  for _, it in ipairs(ranges) do
    count = count + (it.leased and call('ZCARD', it.key) or call('ZLEXCOUNT', it.key, it.min, it.max))
  end
  return count
end

local function precedes(id, bound)
  for at = 1, #bound do
    local left, right = string.byte(id, at) or 0, string.byte(bound, at)
    if left ~= right then return left < right end
  end
  return false
end

-- Running runs are indexed only by their leases. The nodes' slots, and a burst's results that wait, bound their number.
local function leasedPage()
  local all, page = call('ZUNION', 1, base .. 'leases', 'WEIGHTS', 0), {}
  local function countBelow(bound)
    local low, high = 0, #all
    while low < high do
      local middle = math.ceil((low + high) / 2)
      if precedes(all[middle], bound) then low = middle else high = middle - 1 end
    end
    return low
  end
  local last = below == '' and #all or countBelow(below)
  for at = last, math.max(countBelow(from), last - budget) + 1, -1 do page[#page + 1] = all[at] end
  return page
end

local ranges, wanted = {}, {}
for i, state in ipairs(states) do
  ranges[i] = state == 'running' and { key = base .. 'leases', skip = 0, leased = true } or range('state:' .. state, '')
  wanted[state] = true
end
for _, owner in ipairs({ 'k' .. key, 'j' .. job, 'p' .. parent }) do
  local other = { range('owners', owner .. '\t') }
  if #owner > 1 and size(other) < size(ranges) then ranges = other end
end

local pages, ids = {}, {}
for _, it in ipairs(ranges) do
  local page = it.leased and leasedPage() or call('ZREVRANGEBYLEX', it.key, it.max, it.min, 'LIMIT', 0, budget)
  if #page > 0 then pages[#pages + 1] = { members = page, at = 1, skip = it.skip } end
end
while #ids < budget do
  local best
  for _, page in ipairs(pages) do
    local member = page.members[page.at]
    if member and (not best or lower(best.members[best.at], member, 24)) then best = page end
  end
  if not best then break end
  ids[#ids + 1], best.at = sub(best.members[best.at], best.skip + 1), best.at + 1
end

local found, rows = {}, {}
for i, row in ipairs(fetch('runs', ids)) do
  local run = row and parseRun(ids[i], row)
  if run and wanted[run.state] and (key == '' or run.key == key) and (job == '' or run.job == job)
    and (parent == '' or run.parent == parent) and (queue == '' or run.queue == queue) and (node == '' or run.node == node) then
    found[#found + 1], rows[#rows + 1] = ids[i], row
    if #found == limit then return replyRuns({ '' }, found, rows) end
  end
end
return replyRuns({ #ids == budget and ids[#ids] or '' }, found, rows)
`,
);
