/** Reads and writes the tab-separated row of a run; `run-codec.ts` is the other side. An empty field is `null`. */
export const RUN_ROWS: string = String.raw`
local FIELD = '([^\t]*)\t'
local RUN_ROW = '^' .. string.rep(FIELD, 18) .. '(.*)'
-- A new run arrives as its id, its state, when its hold ends, and the last ten fields of its row.
local NEW_RUN = '^' .. string.rep(FIELD, 12) .. '(.*)'

local function parseRun(id, row)
  local state, attempt, token, leaseUntil, cancel, startedAt, node, finishedAt, createdAt,
    maxAttempts, priority, runAt, draft, queue, job, key, limits, hold, rest = match(row, RUN_ROW)
  return {
    id = id, state = state, attempt = attempt, token = token, leaseUntil = leaseUntil, cancel = cancel,
    startedAt = startedAt, node = node, finishedAt = finishedAt, createdAt = createdAt, maxAttempts = maxAttempts,
    priority = priority, runAt = runAt, draft = draft, queue = queue, job = job, key = key, limits = limits,
    hold = hold, rest = rest, changed = false,
  }
end

local function parseNewRun(row)
  local id, state, holdUntil, maxAttempts, priority, runAt, draft, queue, job, key, limits, hold, rest =
    match(row, NEW_RUN)
  return {
    id = id, state = state, attempt = '0', token = '', leaseUntil = '', cancel = '', startedAt = '', node = '',
    finishedAt = '', createdAt = stamp, maxAttempts = maxAttempts, priority = priority, runAt = runAt, draft = draft,
    queue = queue, job = job, key = key, limits = limits, hold = hold, rest = rest, holdUntil = holdUntil,
    changed = false,
  }
end

local function runRow(run)
  run.row = run.state .. '\t' .. run.attempt .. '\t' .. run.token .. '\t' .. run.leaseUntil .. '\t' .. run.cancel
    .. '\t' .. run.startedAt .. '\t' .. run.node .. '\t' .. run.finishedAt .. '\t' .. run.createdAt .. '\t'
    .. run.maxAttempts .. '\t' .. run.priority .. '\t' .. run.runAt .. '\t' .. run.draft .. '\t' .. run.queue .. '\t'
    .. run.job .. '\t' .. run.key .. '\t' .. run.limits .. '\t' .. run.hold .. '\t' .. run.rest
  return run.row
end

-- 'rest' is the fire time and the reason, then a mark if the run was stored with a body.
local BODY_MARK = '\t+'
local function hasBody(run) return sub(run.rest, -2) == BODY_MARK end
local function fireTimeOf(run) return match(run.rest, '^[^\t]*') end
local function setReason(run, reason) run.rest = fireTimeOf(run) .. '\t' .. reason .. (hasBody(run) and BODY_MARK or '') end

-- One entry for each id: false where there is no such run.
local function loadRuns(ids)
  local runs = fetch('runs', ids)
  for i = 1, #ids do runs[i] = runs[i] and parseRun(ids[i], runs[i]) end
  return runs
end

-- Appends the id, row, body and errors of each run that exists.
local function replyRuns(reply, ids, rows, bodies)
  rows, bodies = rows or fetch('runs', ids), bodies or fetch('bodies', ids)
  local errors, size = fetch('errors', ids), #reply
  for i = 1, #ids do
    if rows[i] then
      reply[size + 1], reply[size + 2], reply[size + 3], reply[size + 4] = ids[i], rows[i], bodies[i] or '', errors[i] or ''
      size = size + 4
    end
  end
  return reply
end
`;
