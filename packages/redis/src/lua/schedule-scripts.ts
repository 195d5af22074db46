import { RUN_CHANGES } from './run-changes';
import { SCHEDULE_ROWS } from './schedule-rows';
import { ONCE, type Script, script, WRITES } from './script';
import { START_NEW } from './shortcuts';

const REPLY = `
-- Appends the key, row and definition of each schedule that exists.
local function replySchedules(reply, keys)
  local rows, definitions, size = fetch('schedules', keys), fetch('definitions', keys), #reply
  for i = 1, #keys do
    if rows[i] then
      reply[size + 1], reply[size + 2], reply[size + 3] = keys[i], rows[i], definitions[i] or ''
      size = size + 3
    end
  end
  return reply
end
`;

export const getSchedulesScript: Script = script(REPLY, 'return replySchedules({}, ARGV)');

/** Members of `due` are the 17 sortable digits of `nextAt`, then the key. */
export const dueSchedulesScript: Script = script(
  REPLY,
  `
local from, later, limit = take(), take(), take()
local keys = call('ZRANGEBYLEX', base .. 'due', from, '(' .. later, 'LIMIT', 0, limit)
for i = 1, #keys do keys[i] = sub(keys[i], 18) end
local first = call('ZRANGEBYLEX', base .. 'due', '[' .. later, '+', 'LIMIT', 0, 1)[1]
return replySchedules({ sub(first or '', 1, 17) }, keys)
`,
);

/** The first keys of each index that is named. No UTF-8 text has the byte 255. */
export const scheduleKeysScript: Script = script(String.raw`
local from, prefix, limit, reply = take(), take(), take(), {}
for index in take do
  for _, key in ipairs(call('ZRANGEBYLEX', base .. index, from, '(' .. prefix .. '\255', 'LIMIT', 0, limit)) do
    reply[#reply + 1] = key
  end
end
return reply
`);

export const findOverdueScript: Script = script(
  WRITES,
  `
local keys = call('ZRANGEBYSCORE', base .. 'expected', '-inf', stamp, 'LIMIT', 0, 2000)
for _, key in ipairs(keys) do
  zrem('expected', key)
  zadd('overdue', '0', key)
end
flush()
return #keys == 2000 and 'more' or 'done'
`,
);

/**
 * Replies with a digit for each write: whether it applied. A full Redis still takes declared schedules, since a node
 * that could not start could not empty it.
 */
export const writeSchedulesScript: Script = script(
  WRITES,
  ONCE,
  RUN_CHANGES,
  SCHEDULE_ROWS,
  `
return once(function()
  local writes, keys, all, applied = {}, {}, {}, {}
  for head in take do
    local key, expected, count, at = fieldsOf('sss', head)
    local it = { expected = expected, row = sub(head, at), definition = take() }
    it.runs = takeNewRuns(tonumber(count), {})
    for _, run in ipairs(it.runs) do all[#all + 1] = run end
    writes[#writes + 1], keys[#keys + 1] = it, key
  end
  markStored(all)
  for i, row in ipairs(fetch('schedules', keys)) do
    local key, it = keys[i], writes[i]
    local old = row and parseSchedule(key, row)
    applied[i] = it.expected == (old and '=' .. old.revision or '') and '1' or '0'
    if applied[i] == '1' then
      if old then
        zrem('keys:' .. old.source, key)
        zrem('due', old.nextAt .. key)
        if old.since ~= '' then
          zrem('expected', key)
          zrem('overdue', key)
        end
      end
      if it.row == '' then
        hdel('schedules', key)
        hdel('definitions', key)
      else
        local new = parseSchedule(key, it.row)
        it.declared = new.source == 'declared'
        grows = grows or not (old or it.declared)
        if old then new.lastSuccessAt, new.kept, new.last = old.lastSuccessAt, old.kept, old.last end
        saveSchedule(new)
        hset('definitions', key, it.definition)
        zadd('keys:' .. new.source, '0', key)
        if new.nextAt ~= '' then zadd('due', '0', new.nextAt .. key) end
        watch(new)
      end
      for _, run in ipairs(it.runs) do
        insert(run)
        grows = grows or run.state == 'waiting' and not it.declared
      end
    end
  end
  saveRuns()
  local result = concat(applied)
  if string.find(result, '1', 1, true) then notify('schedules') end
  return result
end)
`,
);

/**
 * Replies with the time, a digit for each firing (whether it applied), and a letter for each of its runs: leased,
 * skipped, or neither. A call that is sent in parts passes the time of the first part to the rest.
 */
export const fireScript: Script = script(
  WRITES,
  ONCE,
  RUN_CHANGES,
  START_NEW,
  String.raw`
grows = true

return once(function()
  local at = take()
  if at ~= '' then now, stamp = tonumber(at), at end
  local lease, keys, ids, marks, paused = takeLease(), {}, {}, {}, {}
  local first = argument
  for head in take do
    local count, key = fieldsOf('ss', head)
    keys[#keys + 1] = key
    for _ = 1, count == '1' and 1 or tonumber(count) do ids[#ids + 1], argument = sub(ARGV[argument + 1], 1, 24), argument + 2 end
  end
  local stored, index, leases, passed = fetch('runs', ids), 0, 0, nil

  local function isPaused(queue)
    paused[queue] = paused[queue] or call('SISMEMBER', base .. 'paused', queue)
    return paused[queue] == 1
  end

  local function store(row, body, taken)
    if leases > 0 and not taken and startNew(row, body, lease, isPaused) then
      leases = leases - 1
      return 'l'
    end
    local run = parseNewRun(row, body)
    local starts = run.state == 'waiting' and leases > 0
    if starts then leases = leases - 1 end
    run.stored = taken
    if insert(run) then return 's' end
    if not starts or taken or run.joins or isPaused(run.queue) then return '-' end
    start(run, lease)
    return 'l'
  end

  argument = first
  for _, row in ipairs(fetch('schedules', keys)) do
    local head = take()
    local count, key, expected, cursor, nextAt, wanted, from = fieldsOf('ssssss', head)
    local revision, _, dueAt, rest = fieldsOf('sss', row or '\0\0\0')
    count = count == '1' and 1 or tonumber(count)
    if revision == expected and row and (cursor == passed or tonumber(cursor) <= now) then
      passed, leases, marks[#marks + 1] = cursor, wanted == '1' and 1 or tonumber(wanted), '1'
      hset('schedules', key, sub(head, from) .. sub(row, rest))
      zrem('due', dueAt .. key)
      if nextAt ~= '' then zadd('due', '0', nextAt .. key) end
      for run = index + 1, index + count do marks[#marks + 1] = store(take(), take(), stored[run]) end
    else
      marks[#marks + 1], argument = '0', argument + 2 * count
    end
    index = index + count
  end
  saveRuns()
  return stamp .. '\t' .. concat(marks)
end)
`,
);
