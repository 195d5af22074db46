import { RECEIPT_TTL } from '@kaal/core/backend';
import { CASCADE_NOTICE, CASCADE_TTL } from '@kaal/core/internal';
import { POST } from './namespace-scripts';
import { RUN_CHANGES } from './run-changes';
import { ONCE, type Script, script, WRITES } from './script';
import { ENQUEUE_ALIKE } from './shortcuts';

/** `store` leaves in `result` the id of each duplicate and of its holder, which is the reply. */
const enqueuing = (shortcut: string, store: string): Script =>
  script(
    WRITES,
    RUN_CHANGES,
    shortcut,
    `
grows = true
local receipt = 'enqueued:' .. fieldsOf('s', ARGV[1])
local known = call('GET', base .. receipt)
if known then return known == '0' and '' or known end
local result = ''
${store}
-- Redis keeps a number in less memory than an empty string.
write('SET', receipt, result == '' and '0' or result, 'PX', ${RECEIPT_TTL})
return result
`,
  );

export const enqueueAlikeScript: Script = enqueuing(ENQUEUE_ALIKE, 'enqueueAlike()');

export const enqueueScript: Script = enqueuing(
  '',
  String.raw`
local runs, duplicates = takeNewRuns(#ARGV / 2, {}), {}
markStored(runs)
for _, run in ipairs(runs) do
  local holder = insert(run)
  if holder then duplicates[#duplicates + 1] = run.id .. '\t' .. holder end
end
saveRuns()
result = concat(duplicates, '\t')`,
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
      run.leaseUntil, marks[i] = ends, marked(run.flags, 'c') and '1' or '0'
      hset('runs', run.id, runRow(run))
      zadd('leases', ends, run.id)
    end
  end
  return concat(marks)
end)
`,
);

/** `Store.amend` and `ExtendedStore.alter`. Replies with a digit for each id: whether the change applied. */
export const amendScript: Script = script(
  WRITES,
  ONCE,
  RUN_CHANGES,
  POST,
  `
local name, value, changes = take(), take(), {}

function changes.cancel(run)
  if run.state == 'running' then
    touch(run)
    if not marked(run.flags, 'c') then run.flags = run.flags .. 'c' end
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
  run.state, run.runAt, run.finishedAt, run.reason, run.seq = 'waiting', stamp, '', '', ''
  if tonumber(run.maxAttempts) <= tonumber(run.attempt) then run.maxAttempts = int(run.attempt + 1) end
  return true
end

function changes.discard(run)
  if run.state == 'running' then return false end
  delete(run)
  return true
end

function changes.move(run)
  if run.state ~= 'waiting' then return false end
  change(run)
  run.runAt = value
  return true
end

function changes.lose(run)
  if run.state ~= 'waiting' then return false end
  change(run)
  run.reason = value
  finish(run, 'lost')
  return true
end

return once(function()
  local marks = {}
  for i, run in ipairs(loadRuns({ unpack(ARGV, argument + 1) })) do
    marks[i] = run and changes[name](run) and '1' or '0'
    if marks[i] == '1' and (name == 'cancel' or name == 'discard') and marked(run.has, 'k') then
      post('${CASCADE_NOTICE}', run.id, '', ${CASCADE_TTL})
    end
  end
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
  local before, limit, count = take(), tonumber(take()), 0
  for _, range in ipairs({ { 'finished', '(' .. before }, { 'kept', stamp } }) do
    local ids = call('ZRANGEBYSCORE', base .. range[1], '-inf', range[2], 'LIMIT', 0, limit - count)
    for i, run in ipairs(loadRuns(ids)) do
      if run then delete(run) else zrem(range[1], ids[i]) end
    end
    count = count + #ids
  end
  for _, kind in ipairs(call('SMEMBERS', base .. 'notice-kinds')) do
    for _, id in ipairs(call('ZRANGEBYSCORE', base .. 'notice-ends:' .. kind, '-inf', stamp, 'LIMIT', 0, 1000)) do
      zrem('notice-ends:' .. kind, id)
      hdel('notices:' .. kind, id)
    end
  end
  saveRuns()
  return int(count)
end)
`,
);
