import { ONCE, type Script, script, WRITES } from './script';

/**
 * Checks that the user may run the commands given. Replies with the eviction policy, which is empty where INFO is
 * forbidden. In a Cluster it is this namespace's node's.
 */
export const prepareScript: Script = script(
  WRITES,
  `
if not canAsk then admit() end
demand(take())
-- Data whose format key was evicted may be of either format, and the migration leaves converted rows alone.
if not format and call('HLEN', base .. 'runs') + call('HLEN', base .. 'schedules') > 0 then
  write('SET', 'format', '1.5')
  return redis.error_reply('KAALOLD unknown')
end
admit()
return match(try('INFO', 'memory') or '', 'maxmemory_policy:([%w-]+)') or ''
`,
);

export const nowScript: Script = script('return stamp');

export const pauseQueueScript: Script = script(
  WRITES,
  ONCE,
  `
return once(function()
  local queue, paused = take(), take() == '1'
  if write(paused and 'SADD' or 'SREM', 'paused', queue) == 1 and not paused then notify('runs') end
  return ''
end)
`,
);

export const queueNamesScript: Script = script(`
local names = call('HKEYS', base .. 'queues')
for _, name in ipairs(call('SMEMBERS', base .. 'paused')) do names[#names + 1] = name end
return names
`);

/** `queues` counts the waiting and running runs of each queue together. */
export const countQueuesScript: Script = script(String.raw`
local reply = {}
for i, live in ipairs(fetch('queues', ARGV)) do
  local index = 'waiting:' .. ARGV[i]
  local waiting, due = call('ZCARD', base .. index), call('ZCOUNT', base .. index, '-inf', stamp)
  reply[i] = concat({
    ARGV[i], call('SISMEMBER', base .. 'paused', ARGV[i]), due, due > 0 and int(firstScore(index)) or '',
    waiting - due, (live or 0) - waiting,
  }, '\t')
end
return reply
`);

export const POST: string = String.raw`
local function post(kind, id, data, ttl)
  write('SADD', 'notice-kinds', kind)
  zadd('notice-ends:' .. kind, int(now + ttl), id)
  hset('notices:' .. kind, id, stamp .. '\t' .. data)
end
`;

export const postScript: Script = script(
  WRITES,
  ONCE,
  POST,
  `
return once(function()
  local kind, id, data, ttl = take(), take(), take(), tonumber(take())
  local ends = tonumber(call('ZSCORE', base .. 'notice-ends:' .. kind, id))
  if ttl > 0 then
    post(kind, id, data, ttl)
  else
    zrem('notice-ends:' .. kind, id)
    hdel('notices:' .. kind, id)
  end
  return ends and ends > now and '1' or '0'
end)
`,
);

/** Replies with the id and the value of each. */
export const noticesScript: Script = script(`
local kind, reply = take(), {}
local ids = call('ZRANGEBYSCORE', base .. 'notice-ends:' .. kind, '(' .. stamp, '+inf')
for i, value in ipairs(fetch('notices:' .. kind, ids)) do
  if value then reply[#reply + 1], reply[#reply + 2] = ids[i], value end
end
return reply
`);
