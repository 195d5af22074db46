import { RUN_ROWS } from './run-rows';
import { type Script, script } from './script';

export const getRunsScript: Script = script(RUN_ROWS, 'return replyRuns({}, ARGV)');

export const lapsedRunsScript: Script = script(
  RUN_ROWS,
  `return replyRuns({}, call('ZRANGEBYSCORE', base .. 'leases', '-inf', stamp, 'LIMIT', 0, take()))`,
);

/**
 * Looks at a bounded number of runs, through whichever of the indexes by state, key and job has the fewest in the range.
 * Replies with the id below which to go on (empty if there is no need), then the runs that match.
 */
export const listRunsScript: Script = script(
  RUN_ROWS,
  String.raw`
local from, below, limit, budget = take(), take(), tonumber(take()), tonumber(take())
local key, job, queue, node, states = take(), take(), take(), take(), split(take())

local function range(index, prefix)
  return { key = base .. index, skip = #prefix, min = '[' .. prefix .. from,
    max = '(' .. prefix .. (below == '' and '\255' or below) }
end

local function size(ranges)
  local count = 0
  for _, it in ipairs(ranges) do count = count + call('ZLEXCOUNT', it.key, it.min, it.max) end
  return count
end

local ranges, wanted = {}, {}
for i, state in ipairs(states) do ranges[i], wanted[state] = range('state:' .. state, ''), true end
for _, owner in ipairs({ 'k' .. key, 'j' .. job }) do
  local other = { range('owners', owner .. '\t') }
  if #owner > 1 and size(other) < size(ranges) then ranges = other end
end

-- Lua's own comparison of strings follows the server's locale.
local function higher(a, b)
  for at = 1, 24, 8 do
    local left, right = sub(a, at, at + 7), sub(b, at, at + 7)
    if left ~= right then return tonumber(left, 36) > tonumber(right, 36) end
  end
  return false
end

local pages, ids = {}, {}
for _, it in ipairs(ranges) do
  local page = call('ZREVRANGEBYLEX', it.key, it.max, it.min, 'LIMIT', 0, budget)
  if #page > 0 then pages[#pages + 1] = { members = page, at = 1, skip = it.skip } end
end
while #ids < budget do
  local best
  for _, page in ipairs(pages) do
    local member = page.members[page.at]
    if member and (not best or higher(member, best.members[best.at])) then best = page end
  end
  if not best then break end
  ids[#ids + 1], best.at = sub(best.members[best.at], best.skip + 1), best.at + 1
end

local FILTERED = '^([^\t]*)\t' .. string.rep('[^\t]*\t', 5) .. FIELD .. string.rep('[^\t]*\t', 6) .. string.rep(FIELD, 3)
local found, rows = {}, {}
for i, row in ipairs(fetch('runs', ids)) do
  local itsState, itsNode, itsQueue, itsJob, itsKey = match(row or '', FILTERED)
  if wanted[itsState] and (key == '' or itsKey == key) and (job == '' or itsJob == job)
    and (queue == '' or itsQueue == queue) and (node == '' or itsNode == node) then
    found[#found + 1], rows[#rows + 1] = ids[i], row
    if #found == limit then return replyRuns({ '' }, found, rows) end
  end
end
return replyRuns({ #ids == budget and ids[#ids] or '' }, found, rows)
`,
);
