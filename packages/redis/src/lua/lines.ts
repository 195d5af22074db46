/**
 * Lines, by the rules of core's `admission.ts`. The runs of a line name their neighbours in `prev` and `next`, and the
 * hash `tails` has the last of each. A run with a `prev` is behind, and in no lane.
 */
export const LINES: string = String.raw`
local function mergeable(run)
  return run.state == 'waiting' and run.startedAt == '' and run.key == '' and not run.parent
end

local function bodyOf(run)
  return run.body or marked(run.has, 'b') and call('HGET', base .. 'bodies', run.id)
end

-- Returns the id of the run that took this one's place, if they were merged. 'merge' is a time, or a dash for no bound.
local function joinLine(run, line, merge)
  local tail = getRun(read('tails', line))
  if tail and merge and mergeable(run) and mergeable(tail) and run.edition == tail.edition then
    change(tail)
    tail.queue, tail.priority, tail.maxAttempts, tail.limits = run.queue, run.priority, run.maxAttempts, run.limits
    tail.runAt = int(math.min(tonumber(run.runAt), tail.createdAt + (tonumber(merge) or math.huge)))
    tail.has = string.gsub(tail.has, 'b', '') .. (marked(run.has, 'b') and 'b' or '')
    tail.body = bodyOf(run)
    if not tail.body then hdel('bodies', tail.id) end
    return tail.id
  end
  run.line, loaded[run.id] = line, run
  put('tails', line, run.id)
  if not tail then return end
  touch(tail)
  tail.next, run.prev = run.id, tail.id
end

local function leaveLine(run)
  local prev, next = getRun(run.prev), getRun(run.next)
  if prev then
    touch(prev)
    prev.next = run.next
  end
  if next then
    if prev then touch(next) else change(next) end
    next.prev = prev and prev.id or nil
  else
    put('tails', run.line, prev and prev.id or false)
  end
  run.line, run.prev, run.next = nil, nil, nil
end

-- Takes pairs of a run that was just revised and its outcome, in order.
local function leaveIfOutOfOrder(revised)
  local lastSeq, moving = {}, {}
  for _, pair in ipairs(revised) do
    local run, line = pair[1], pair[2].line
    local seq = tonumber(run.seq) or math.huge
    if not run.line then
      lastSeq[line] = seq
    elseif run.startedAt == '' or run.prev then
      local tail = not lastSeq[line] and getRun(read('tails', line))
      lastSeq[line] = lastSeq[line] or tail and tonumber(tail.seq) or math.huge
      if lastSeq[line] < seq then lastSeq[line], moving[#moving + 1] = seq, run end
    end
  end
  for _, run in ipairs(moving) do leaveLine(run) end
end

-- Whether the job has a run whose line is not known yet.
local unrevisedJobs = {}
local function unrevised(job, edition)
  local own = job .. '\t' .. edition
  if unrevisedJobs[own] == nil then
    local names = call('ZRANGEBYLEX', base .. 'versions', '[' .. job .. '\t', '(' .. job .. '\n', 'LIMIT', 0, 2)
    unrevisedJobs[own] = #names > 1 or (names[1] or own) ~= own or call('HGET', base .. 'revising', job) ~= false
  end
  return unrevisedJobs[own]
end
`;
