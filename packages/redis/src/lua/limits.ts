/** How many runs are running under each concurrency limit. A limit is written `id[:family],max,window;`. */
export const USAGE: string = `
local usage = {}

local function runningUnder(limit)
  usage[limit] = usage[limit] or tonumber(call('HGET', base .. 'limits', limit)) or 0
  return usage[limit]
end
`;

/** Whether limits are used up. Rate logs are kept by the rule of core's `rate-window.ts`, as flat lists of times and counts. */
export const LIMITS: string = `
local logs, sizes, hasSizes = {}, {}, nil

local function logOf(id)
  if not logs[id] then
    logs[id] = split(call('GET', base .. 'rate:' .. id) or '')
    for i, number in ipairs(logs[id]) do logs[id][i] = tonumber(number) end
  end
  return logs[id]
end

local function rateOpensAt(limit)
  local log, count = logOf(limit.id), 0
  for i = #log, 2, -2 do
    count = count + log[i]
    if count >= limit.max then return log[i - 1] + limit.window end
  end
  return now
end

local function sizeOf(id)
  if hasSizes == nil then hasSizes = call('HLEN', base .. 'sizes') > 0 end
  if hasSizes and sizes[id] == nil then sizes[id] = call('HGET', base .. 'sizes', id) end
  return sizes[id]
end

local function parseLimits(list)
  local limits = {}
  for text, id, family, max, window in string.gmatch(list, '(([^:,;]+):?([^,;]*),([^,;]+),([^,;]*);)') do
    local size = sizeOf(id) or family ~= '' and sizeOf(match(family, '[^!]*'))
    if size then max, window = match(size, '^([^,]*),([^,]*)') end
    limits[#limits + 1] = { id = id, max = tonumber(max), window = tonumber(window), text = text }
  end
  return limits
end

local function closedLimit(limits)
  for _, limit in ipairs(limits) do
    if limit.window then
      if rateOpensAt(limit) > now then return limit end
    elseif runningUnder(limit.id) >= limit.max then
      return limit
    end
  end
end
`;
