/**
 * Reads and writes the row of a run; `run-codec.ts` is the other side. An empty field is `null`.
 *
 * - `flags` last as long as a lease: `c` asked to cancel, `r` revising, `p` poked.
 * - `has` says what is stored beside the row: `b` a body, `x` errors, `e` entries, `k` children.
 * - `edition` is `1` for a draft, `v` and a version, or empty.
 * - A run with ties to others, or with a time of its own to be kept, has eight more fields. Those are `nil` when empty.
 */
export const RUN_ROWS: string = String.raw`
local RUN_ROW, NEW_RUN = string.rep('s', 23), string.rep('s', 14)

local function given(field) if field ~= '' then return field end end
local function marked(marks, letter) return marks ~= '' and string.find(marks, letter, 1, true) ~= nil end

-- The run's member of 'versions'. A draft has no version.
local function jobVersionOf(run) return run.job .. '\t' .. (run.edition == '1' and '' or run.edition) end

local function parseRun(id, row)
  local state, attempt, token, leaseUntil, flags, startedAt, node, finishedAt, createdAt, seq, waits, has,
    runAt, priority, maxAttempts, edition, queue, job, key, limits, hold, fireTime, reason, at = fieldsOf(RUN_ROW, row)
  local run = {
    id = id, state = state, attempt = attempt, token = token, leaseUntil = leaseUntil, flags = flags,
    startedAt = startedAt, node = node, finishedAt = finishedAt, createdAt = createdAt, seq = seq, waits = waits,
    has = has, runAt = runAt, priority = priority, maxAttempts = maxAttempts, edition = edition, queue = queue,
    job = job, key = key, limits = limits, hold = hold, fireTime = fireTime, reason = reason,
  }
  if at <= #row then
    local line, prev, next, fair, round, parent, report, keptUntil = fieldsOf('ssssssss', row, at)
    run.line, run.prev, run.next, run.fair = given(line), given(prev), given(next), given(fair)
    run.round, run.parent, run.report, run.keptUntil = given(round), given(parent), given(report), given(keptUntil)
  end
  return run
end

local function parseNewRun(row, body)
  local id, state, holdUntil, runAt, priority, maxAttempts, edition, queue, job, key, limits, hold, fireTime, reason, at =
    fieldsOf(NEW_RUN, row)
  local run = {
    id = id, state = state, attempt = '0', token = '', leaseUntil = '', flags = '', startedAt = '', node = '',
    finishedAt = '', createdAt = stamp, seq = '', waits = '', has = body == '' and '' or 'b', runAt = runAt,
    priority = priority, maxAttempts = maxAttempts, edition = edition, queue = queue, job = job, key = key,
    limits = limits, hold = hold, fireTime = fireTime, reason = reason, holdUntil = holdUntil, body = body ~= '' and body,
  }
  if at <= #row then
    local joins, merge, fair, parent, report = fieldsOf('sssss', row, at)
    run.joins, run.merge, run.fair, run.parent, run.report = given(joins), given(merge), given(fair), given(parent), given(report)
  end
  return run
end

local function runRow(run)
  local row = run.state .. '\0' .. run.attempt .. '\0' .. run.token .. '\0' .. run.leaseUntil .. '\0' .. run.flags .. '\0'
    .. run.startedAt .. '\0' .. run.node .. '\0' .. run.finishedAt .. '\0' .. run.createdAt .. '\0' .. run.seq .. '\0'
    .. run.waits .. '\0' .. run.has .. '\0' .. run.runAt .. '\0' .. run.priority .. '\0' .. run.maxAttempts .. '\0'
    .. run.edition .. '\0' .. run.queue .. '\0' .. run.job .. '\0' .. run.key .. '\0' .. run.limits .. '\0'
    .. run.hold .. '\0' .. run.fireTime .. '\0' .. run.reason .. '\0'
  if run.line or run.fair or run.parent or run.keptUntil then
    row = row .. (run.line or '') .. '\0' .. (run.prev or '') .. '\0' .. (run.next or '') .. '\0' .. (run.fair or '') .. '\0'
      .. (run.round or '') .. '\0' .. (run.parent or '') .. '\0' .. (run.report or '') .. '\0' .. (run.keptUntil or '') .. '\0'
  end
  run.row = row
  return row
end

-- A script has one table for each run, however it comes by it.
local loaded = {}

local function adopt(id, row)
  local run = loaded[id]
  if not run and row then
    run = parseRun(id, row)
    loaded[id] = run
  end
  return run and not run.deleted and run or false
end

-- One entry for each id: false where there is no such run.
local function loadRuns(ids)
  local runs = fetch('runs', ids)
  for i = 1, #ids do runs[i] = adopt(ids[i], runs[i]) end
  return runs
end

local function getRun(id)
  return id and adopt(id, not loaded[id] and call('HGET', base .. 'runs', id))
end

-- Appends the id, row, body and errors of each run that exists.
local function replyRuns(reply, ids, rows, bodies, errors)
  rows, bodies, errors = rows or fetch('runs', ids), bodies or fetch('bodies', ids), errors or fetch('errors', ids)
  local size = #reply
  for i = 1, #ids do
    if rows[i] then
      reply[size + 1], reply[size + 2], reply[size + 3], reply[size + 4] = ids[i], rows[i], bodies[i] or '', errors[i] or ''
      size = size + 4
    end
  end
  return reply
end

-- For a call that was sent again: those of the runs that it leased which still have that lease.
local function replyLeased(reply, text, lease)
  local ids = {}
  for _, run in ipairs(loadRuns(split(text))) do
    if run and run.token == lease.token then ids[#ids + 1] = run.id end
  end
  return replyRuns(reply, ids)
end
`;
