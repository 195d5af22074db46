import { createHash } from 'node:crypto';
import { DEMAND_OWN, PERMISSIONS, withOwnCommands } from './commands';
import { withoutUnused } from './unused';

/**
 * The version of the key layout and of the records in it. The key `format` holds the data's version, then a space and the
 * oldest version that can still use the data, if that is another.
 */
export const FORMAT = 2;

export interface Script {
  readonly source: string;
  readonly sha: string;
  readonly writes: boolean;
}

/**
 * What every script starts with. KEYS[1] holds the format version, and the other keys are named after it. KEYS[2] never
 * exists: naming it makes a Cluster refuse the whole script while the slot is moving, instead of failing it midway.
 *
 * The last argument is the time at which the caller gives up, or empty. A call that arrives later does nothing.
 *
 * A record is a row of fields that each end in a NUL, which `fieldsOf` reads five times as fast as a pattern would.
 * Times stay strings wherever they can, since Lua prints only 14 digits of a number; `int` prints them all.
 */
const PRELUDE = String.raw`
local call, sub, match, concat, tonumber = redis.call, string.sub, string.match, table.concat, tonumber
local fieldsOf, ARGV = struct.unpack, ARGV
local base = sub(KEYS[1], 1, -7)
local format = call('GET', KEYS[1])
if format and format ~= '${FORMAT}' then
  local version, oldest = match(format, '^(%S*) ?(.*)')
  if (tonumber(oldest) or tonumber(version) or math.huge) > ${FORMAT} then return redis.error_reply('KAALFORMAT ' .. version) end
  if tonumber(version) < ${FORMAT} and not migrates then return redis.error_reply('KAALOLD ' .. version) end
end

local function int(number) return string.format('%.0f', number) end
local time = call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local stamp = int(now)
if now > (tonumber(table.remove(ARGV)) or now) then return redis.error_reply('KAALLATE ' .. stamp) end

local argument = 0
local function take()
  argument = argument + 1
  return ARGV[argument]
end

local function split(text)
  local words = {}
  for word in string.gmatch(text, '[^\t]+') do words[#words + 1] = word end
  return words
end

-- unpack fails at 8,000 values. Even, so that pairs stay together.
local CHUNK = 4000

local function fetch(key, fields)
  if #fields == 0 then return {} end
  local values = call('HMGET', base .. key, unpack(fields, 1, math.min(#fields, CHUNK)))
  for from = CHUNK + 1, #fields, CHUNK do
    local more = call('HMGET', base .. key, unpack(fields, from, math.min(#fields, from + CHUNK - 1)))
    for i = 1, #more do values[from + i - 1] = more[i] end
  end
  return values
end

local function firstScore(key)
  return tonumber(call('ZRANGE', base .. key, 0, 0, 'WITHSCORES')[2])
end

-- Compares ids or places by their first characters. Lua's own comparison of strings follows the server's locale.
local function lower(a, b, length)
  for from = 1, length, 8 do
    local left, right = sub(a, from, from + 7), sub(b, from, from + 7)
    if left ~= right then return tonumber(left, 36) < tonumber(right, 36) end
  end
  return false
end
`;

/**
 * A Redis that is out of memory judges only a script's first write, so `admit` chooses that write: one that is refused
 * if the script sets `grows`, else one that never is. With its permissions checked first, the script then
 * applies whole or not at all.
 *
 * Changes to sorted sets and hashes are gathered into one command for each key; `flush` sends the removals first.
 */
export const WRITES: string = `${PERMISSIONS}
local grows, wrote = false, false

local function admit()
  if wrote then return end
  wrote = true
  ${DEMAND_OWN}
  if not grows then call('HDEL', KEYS[2], '') end
  if grows or not format then call('SET', KEYS[1], format or '${FORMAT}') end
end

local function write(command, key, ...)
  admit()
  return call(command, base .. key, ...)
end

local commands, gathered = { 'ZREM', 'HDEL', 'ZADD', 'HSET' }, { {}, {}, {}, {} }
local function gatherer(lists)
  return function(key, first, second)
    local list = lists[key]
    if not list then
      list = { size = 0 }
      lists[key] = list
    end
    local size = list.size
    list[size + 1], list[size + 2] = first, second
    list.size = size + (second and 2 or 1)
  end
end
local zrem, hdel, zadd, hset = gatherer(gathered[1]), gatherer(gathered[2]), gatherer(gathered[3]), gatherer(gathered[4])

local function flush()
  for i, lists in ipairs(gathered) do
    for key, list in pairs(lists) do
      admit()
      for from = 1, list.size, CHUNK do
        call(commands[i], base .. key, unpack(list, from, math.min(list.size, from + CHUNK - 1)))
      end
      lists[key] = nil
    end
  end
end

-- Fields of hashes that a script both reads and changes. 'put' takes false to delete one, and 'savePuts' writes each once.
local puts = {}

local function read(key, field)
  local value = puts[key] and puts[key][field]
  if value == nil then return call('HGET', base .. key, field) end
  return value
end

local function put(key, field, value)
  puts[key] = puts[key] or {}
  puts[key][field] = value
end

local function savePuts()
  for key, values in pairs(puts) do
    for field, value in pairs(values) do
      if value then hset(key, field, value) else hdel(key, field) end
    end
  end
  puts = {}
end

-- A user who may not publish loses only the speed of notifications.
local notified = {}
local function notify(notification)
  if notified[notification] then return end
  notified[notification] = true
  admit()
  try('PUBLISH', base .. 'events', notification)
end
`;

/**
 * Runs `work` once, however often the call is sent. Each store numbers its calls, and sends with each the lowest number
 * that it still awaits: receipts below that are deleted, and a straggler below it is refused.
 */
export const ONCE: string = `
local receipts, callNumber, awaited = 'receipts:' .. take(), take(), take()

-- Where the user may not set an expiry, each call clears out the receipts of one store that has gone.
local function expireReceipts()
  if try('PEXPIRE', base .. receipts, '600000') then return end
  write('ZADD', 'receipt-ends', int(time[1] * 1000 + 600000), receipts)
  local gone = call('ZRANGEBYSCORE', base .. 'receipt-ends', '-inf', stamp, 'LIMIT', 0, 1)[1]
  if not gone then return end
  for _, field in ipairs(call('HKEYS', base .. gone)) do hdel(gone, field) end
  zrem('receipt-ends', gone)
  flush()
end

local function once(work)
  local known = call('HMGET', base .. receipts, callNumber, 'floor')
  if known[1] then return known[1] end
  local floor = tonumber(known[2])
  if floor and tonumber(callNumber) < floor then error('KAALSTALE The caller has given up on this call.', 0) end
  local result = work()
  flush()
  if not wrote then return result end
  for number = floor or math.huge, awaited - 1 do hdel(receipts, int(number)) end
  hset(receipts, 'floor', int(math.max(floor or 0, tonumber(awaited))))
  hset(receipts, callNumber, result)
  flush()
  expireReceipts()
  return result
end
`;

const bodies: string[] = [];

/** The Lua of every script. */
export const allSources = (): string => bodies.join('\n');

/** The part that lets a script run on data of an older format. */
export const MIGRATES = '\n-- Migrates.\n';

/** It is put together on first use, since a process needs only a few. */
export function script(...parts: string[]): Script {
  const whole = PRELUDE + parts.join('');
  bodies.push(whole);
  let source: string | undefined;
  let sha: string | undefined;
  return {
    get source() {
      source ??= `local migrates = ${parts.includes(MIGRATES)}${withOwnCommands(withoutUnused(whole))}`;
      return source;
    },
    get sha() {
      sha ??= createHash('sha1').update(this.source).digest('hex');
      return sha;
    },
    writes: parts.includes(WRITES),
  };
}
