import { LIMITS, USAGE } from './limits';
import { ONCE, type Script, script, WRITES } from './script';

/** A size is `max,window,label`. It wakes the gates of concurrency limits, of which no more sleep than runs are running. */
export const resizeScript: Script = script(
  WRITES,
  ONCE,
  `
return once(function()
  local id, size = take(), take()
  if size == '' then hdel('sizes', id) else hset('sizes', id, size) end
  for _, limit in ipairs(call('HKEYS', base .. 'limits')) do
    for _, gate in ipairs(call('SMEMBERS', base .. 'asleep:' .. limit)) do
      if string.find(gate, id, 1, true) then
        zadd('wakes', '0', gate)
        write('SREM', 'asleep:' .. limit, gate)
      end
    end
  end
  return ''
end)
`,
);

/** Wakes one page of the gates that sleep on a rate limit or its family. Replies with the next cursor. */
export const wakeGatesScript: Script = script(
  WRITES,
  `
local page = call('ZSCAN', base .. 'wakes', take(), 'MATCH', '*' .. take() .. '*', 'COUNT', 1000)
for i = 1, #page[2], 2 do zadd('wakes', '0', page[2][i]) end
flush()
notify('runs')
return page[1]
`,
);

export const fullScript: Script = script(USAGE, LIMITS, `return closedLimit(parseLimits(take())) and '1' or '0'`);
