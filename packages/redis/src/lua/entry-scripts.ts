import { RUN_CHANGES } from './run-changes';
import { ONCE, type Script, script, WRITES } from './script';

/** Replies with a digit for each write: whether it applied. A full Redis still takes steps, so that their runs can end. */
export const recordScript: Script = script(
  WRITES,
  ONCE,
  RUN_CHANGES,
  `
return once(function()
  local marks, children = {}, {}
  for i, run in ipairs(loadRuns(split(take()))) do
    local token, guard, texts, count = fieldsOf('ssss', take())
    local from, to = argument + 1, argument + texts
    local holds = run and run.token == token and not (guard ~= '' and marked(run.flags, 'c'))
    argument, marks[i] = to, holds and '1' or '0'
    if holds and not (guard ~= '' and read('entries:' .. run.id, sub(guard, 2))) then
      for at = from, to, 2 do hset('entries:' .. run.id, ARGV[at], ARGV[at + 1]) end
      attach(run, 'e')
      if guard ~= '' then attach(run, 'k') end
      takeNewRuns(tonumber(count), children)
    else
      argument = to + 2 * count
    end
  end
  grows = #children > 0
  markStored(children)
  for _, child in ipairs(children) do insert(child) end
  saveRuns()
  return concat(marks)
end)
`,
);

export const signalScript: Script = script(
  WRITES,
  ONCE,
  RUN_CHANGES,
  `
return once(function()
  local run, name, data = getRun(take()), take(), take()
  if not run then return 'absent' end
  if run.finishedAt ~= '' then return 'ended' end
  if read('entries:' .. run.id, name) then return 'repeated' end
  put('entries:' .. run.id, name, data)
  attach(run, 'e')
  poke(run)
  saveRuns()
  return 'stored'
end)
`,
);

/** Takes ids, then any names. Replies with the id, the name and the value of each entry. */
export const entriesScript: Script = script(`
local ids, reply = split(take()), {}
local names = { unpack(ARGV, 2) }
local function add(id, name, value)
  reply[#reply + 1], reply[#reply + 2], reply[#reply + 3] = id, name, value
end
for _, id in ipairs(ids) do
  if names[1] then
    for i, value in ipairs(fetch('entries:' .. id, names)) do
      if value then add(id, names[i], value) end
    end
  else
    local all = call('HGETALL', base .. 'entries:' .. id)
    for i = 1, #all, 2 do
      if sub(all[i], 1, 1) ~= '~' then add(id, all[i], all[i + 1]) end
    end
  end
end
return reply
`);

/** Replies with each field of the named hash, and its value. */
export const hashScript: Script = script(`return call('HGETALL', base .. take())`);
