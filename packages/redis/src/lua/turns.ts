/**
 * Turns among the keys of `fair`, by the rule of core's `fair-queue.ts`. For each queue, job and priority, the hash `turns`
 * has the round being served, and for each of its keys the last round given. Each comes with a count of due runs.
 */
export const TURNS: string = String.raw`
local turns = {}

local function turnOf(field)
  if not turns[field] then
    local round, count = match(call('HGET', base .. 'turns', field) or '0 0', '(%d+) (%d+)')
    turns[field] = { round = tonumber(round), count = tonumber(count) }
  end
  return turns[field]
end

local function countTurns(run, change)
  local name = run.queue .. '\t' .. run.job .. '\t' .. run.priority
  local part, key = turnOf(name), turnOf(name .. '\t' .. run.fair)
  part.count, key.count = part.count + change, key.count + change
  return part, key
end

local function giveRound(run)
  local part, key = countTurns(run, 1)
  key.round = math.max(key.round, part.round) + 1
  run.round = int(key.round)
end

local function endRound(run, served)
  local part, key = countTurns(run, -1)
  if key.count <= 0 then key.round = 0 end
  if served then part.round = tonumber(run.round) end
  run.round = nil
end

local function saveTurns()
  for field, it in pairs(turns) do
    if it.count > 0 then hset('turns', field, int(it.round) .. ' ' .. it.count) else hdel('turns', field) end
  end
end
`;
