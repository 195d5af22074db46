import { RECEIPT_TTL } from '@kaal/core/backend';
import { RUN_CHANGES } from './run-changes';
import { SCHEDULE_ROWS } from './schedule-rows';
import { ONCE, type Script, script, WRITES } from './script';

/** Replies with the id of each duplicate and of its holder. */
export const enqueueScript: Script = script(
  WRITES,
  RUN_CHANGES,
  String.raw`
grows = true
local receipt = 'enqueued:' .. match(ARGV[1], '^[^\t]*')
local known = call('GET', base .. receipt)
if known then return known == '0' and '' or known end
local runs, duplicates = takeNewRuns(#ARGV / 2), {}
markStored(runs)
for _, run in ipairs(runs) do
  local holder = insert(run)
  if holder then duplicates[#duplicates + 1] = run.id .. '\t' .. holder end
end
saveRuns()
local result = concat(duplicates, '\t')
-- Redis keeps a number in less memory than an empty string.
write('SET', receipt, result == '' and '0' or result, 'PX', ${RECEIPT_TTL})
return result
`,
);

/** Replies with a character for each lease: 1 if the run was asked to cancel, 0 if not, - if the lease is gone. */
export const renewScript: Script = script(
  WRITES,
  ONCE,
  RUN_CHANGES,
  `
return once(function()
  local ends, marks = int(now + take()), {}
  for i, run in ipairs(loadRuns(split(take()))) do
    local token = take()
    marks[i] = '-'
    if run and run.state == 'running' and run.token == token then
      run.leaseUntil, marks[i] = ends, run.cancel == '' and '0' or '1'
      hset('runs', run.id, runRow(run))
      zadd('leases', ends, run.id)
    end
  end
  return concat(marks)
end)
`,
);

/** Replies with a digit for each outcome: 0 if it did not apply, 1 if it did, 2 if it became a cancellation. */
export const settleScript: Script = script(
  WRITES,
  ONCE,
  RUN_CHANGES,
  SCHEDULE_ROWS,
  String.raw`
local OUTCOME = '^' .. string.rep(FIELD, 8) .. '(.*)'

-- Most outcomes of a batch are the same text.
local parsed, token, state, ifLapsed, refund, forget, runAt, reason, queue, terms

local function apply(run, outcome, errors)
  if outcome ~= parsed then
    parsed, token, state, ifLapsed, refund, forget, runAt, reason, queue, terms = outcome, match(outcome, OUTCOME)
  end
  if run.state ~= 'running' or run.token ~= token then return '0' end
  if ifLapsed ~= '' and tonumber(run.leaseUntil) > now then return '0' end
  change(run)
  local cancels = state == 'waiting' and run.cancel ~= ''
  run.token, run.leaseUntil, run.cancel = '', '', ''
  if refund ~= '' then run.attempt = int(run.attempt - 1) end
  if runAt ~= '' then run.runAt = runAt end
  if reason ~= '' then setReason(run, reason) end
  if queue ~= '' then
    run.queue, run.draft = queue, ''
    run.maxAttempts, run.priority, run.limits = match(terms, '^(.-)\t(.-)\t(.*)')
  end
  if state == 'waiting' and not cancels then run.state = state else finish(run, cancels and 'cancelled' or state) end
  run.errors, run.forget = errors, forget ~= '' and state == 'succeeded'
  return cancels and '2' or '1'
end

-- Makes each run its schedule's last, and deletes the successes that need not be kept.
local function record(runs)
  local keys, schedules, byId, replaced = {}, {}, {}, {}
  for i, run in ipairs(runs) do keys[i] = run.key end
  for i, row in ipairs(fetch('schedules', keys)) do
    local run = runs[i]
    local it = schedules[run.key] or row and parseSchedule(run.key, row)
    if it then
      schedules[run.key], byId[run.id] = it, run
      it.last = run.id .. '\t' .. run.state .. '\t' .. fireTimeOf(run) .. '\t' .. stamp .. '\t' .. run.node
      if run.state == 'succeeded' then it.lastSuccessAt, it.succeeded = stamp, true end
      if run.forget then
        if byId[it.kept] then delete(byId[it.kept]) elseif it.kept ~= '' then replaced[#replaced + 1] = it.kept end
        it.kept = run.id
      end
    elseif run.forget then
      delete(run)
    end
  end
  for _, it in pairs(schedules) do
    saveSchedule(it)
    if it.succeeded then watch(it) end
  end
  for _, run in ipairs(loadRuns(replaced)) do
    if run then delete(run) end
  end
end

return once(function()
  local marks, scheduled = {}, {}
  for i, run in ipairs(loadRuns(split(take()))) do
    local outcome, errors = take(), take()
    marks[i] = run and apply(run, outcome, errors) or '0'
    if marks[i] ~= '0' and run.state ~= 'waiting' then
      if run.key ~= '' then scheduled[#scheduled + 1] = run elseif run.forget then delete(run) end
    end
  end
  record(scheduled)
  for _, run in ipairs(changedRuns) do
    if not run.deleted and (run.errors or '') ~= '' then hset('errors', run.id, run.errors) end
  end
  saveRuns()
  return concat(marks)
end)
`,
);

/** Replies with a digit for each id: whether the change applied. */
export const amendScript: Script = script(
  WRITES,
  ONCE,
  RUN_CHANGES,
  `
local changes = {}

function changes.cancel(run)
  if run.state == 'running' then
    run.cancel = '1'
    hset('runs', run.id, runRow(run))
    notify('cancel')
  elseif run.state == 'waiting' then
    change(run)
    finish(run, 'cancelled')
  else
    return false
  end
  return true
end

function changes.retry(run)
  if run.state ~= 'failed' and run.state ~= 'lost' and run.state ~= 'cancelled' then return false end
  change(run)
  run.state, run.runAt, run.finishedAt = 'waiting', stamp, ''
  if tonumber(run.maxAttempts) <= tonumber(run.attempt) then run.maxAttempts = int(run.attempt + 1) end
  setReason(run, '')
  return true
end

function changes.discard(run)
  if run.state == 'running' then return false end
  delete(run)
  return true
end

return once(function()
  local amend, marks = changes[take()], {}
  for i, run in ipairs(loadRuns({ unpack(ARGV, argument + 1) })) do marks[i] = run and amend(run) and '1' or '0' end
  saveRuns()
  return concat(marks)
end)
`,
);

/** Holds and limit counts end with their runs, and receipts and rate logs expire, so only notices need clearing. */
export const pruneScript: Script = script(
  WRITES,
  ONCE,
  RUN_CHANGES,
  `
return once(function()
  local ids = call('ZRANGEBYSCORE', base .. 'finished', '-inf', '(' .. take(), 'LIMIT', 0, take())
  for i, run in ipairs(loadRuns(ids)) do
    if run then delete(run) else zrem('finished', ids[i]) end
  end
  for _, kind in ipairs(call('SMEMBERS', base .. 'notice-kinds')) do
    for _, id in ipairs(call('ZRANGEBYSCORE', base .. 'notice-ends:' .. kind, '-inf', stamp, 'LIMIT', 0, 1000)) do
      zrem('notice-ends:' .. kind, id)
      hdel('notices:' .. kind, id)
    end
  end
  saveRuns()
  return int(#ids)
end)
`,
);
