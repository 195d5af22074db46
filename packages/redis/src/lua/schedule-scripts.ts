import { RUN_CHANGES } from './run-changes';
import { SCHEDULE_ROWS } from './schedule-rows';
import { ONCE, type Script, script, WRITES } from './script';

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
  SCHEDULE_ROWS,
  String.raw`
grows = true

return once(function()
  local at = take()
  if at ~= '' then now, stamp = tonumber(at), at end
  local lease, firings, keys, all, marks, paused = takeLease(), {}, {}, {}, {}, {}
  for head in take do
    local key, expected, cursor, nextAt, leases, count, from = fieldsOf('ssssss', head)
    takeNewRuns(count == '1' and 1 or tonumber(count), all)
    keys[#keys + 1] = key
    firings[#keys] = { expected = expected, cursor = cursor, nextAt = nextAt, leases = leases, moved = sub(head, from), last = #all }
  end
  markStored(all)

  local leases
  local function store(run)
    local starts = run.state == 'waiting' and leases > 0
    if starts then
      leases = leases - 1
      paused[run.queue] = paused[run.queue] or call('SISMEMBER', base .. 'paused', run.queue)
    end
    if insert(run) then return 's' end
    if not starts or run.stored or run.joins or paused[run.queue] == 1 then return '-' end
    start(run, lease)
    return 'l'
  end

  local passed
  for i, row in ipairs(fetch('schedules', keys)) do
    local key, it, revision, _, nextAt, rest = keys[i], firings[i]
    if row then revision, _, nextAt, rest = fieldsOf('sss', row) end
    if revision == it.expected and (it.cursor == passed or tonumber(it.cursor) <= now) then
      passed, leases, marks[#marks + 1] = it.cursor, it.leases == '1' and 1 or tonumber(it.leases), '1'
      hset('schedules', key, it.moved .. sub(row, rest))
      zrem('due', nextAt .. key)
      if it.nextAt ~= '' then zadd('due', '0', it.nextAt .. key) end
      for at = (i > 1 and firings[i - 1].last or 0) + 1, it.last do marks[#marks + 1] = store(all[at]) end
    else
      marks[#marks + 1] = '0'
    end
  end
  saveRuns()
  return stamp .. '\t' .. concat(marks)
end)
`,
);
