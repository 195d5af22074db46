/** What an ACL user needs, as the docs give it. Every command below is within it. */
export const ACL_RULE = '~kaal:* resetchannels &kaal:* +@scripting +@string +@hash +@set +@sortedset +time';

/**
 * The commands that a script may depend on, by how many arguments after the key make a call whose permission Redis will
 * judge. With zeros for those, none of them changes a key that holds a string.
 */
const BY_ARGUMENTS: readonly string[] = [
  'GET HGETALL HKEYS HLEN HVALS SCARD SMEMBERS SPOP SRANDMEMBER ZCARD ZPOPMAX ZPOPMIN',
  'HDEL HEXISTS HGET HMGET HSCAN HSTRLEN SADD SISMEMBER SMISMEMBER SREM SSCAN ZMSCORE ZRANK ZREM ZSCAN ZSCORE ZUNION',
  'HINCRBY HSET HSETNX SET ZADD ZCOUNT ZINCRBY ZLEXCOUNT ZRANGE ZRANGEBYLEX ZRANGEBYSCORE ZREMRANGEBYLEX ' +
    'ZREMRANGEBYRANK ZREMRANGEBYSCORE ZREVRANGE ZREVRANGEBYLEX ZREVRANGEBYSCORE',
];

/** Each such command that this Lua names, followed by its number of arguments: `GET0 HDEL1`. */
export function commandsIn(source: string): string[] {
  return BY_ARGUMENTS.flatMap((names, count) =>
    names.split(' ').flatMap((name) => (source.includes(`'${name}'`) ? [`${name}${count}`] : [])),
  );
}

/**
 * Redis keeps what a script wrote before a command was denied, so a script asks first. Redis 6.2 cannot be asked: there
 * `demand` tries each command on the format key, which must exist.
 */
export const PERMISSIONS: string = `
local canAsk = rawget(redis, 'acl_check_cmd')

local function demand(commands)
  local denied, zeros = {}, { '0', '0' }
  for command, count in string.gmatch(commands, '(%u+)(%d)') do
    local reply = (canAsk or redis.pcall)(command, KEYS[1], unpack(zeros, 1, tonumber(count)))
    if canAsk and not reply or type(reply) == 'table' and match(reply.err or '', "can't run this command") then
      denied[#denied + 1] = command
    end
  end
  if denied[1] then error('KAALDENIED ' .. concat(denied, ', ') .. '.', 0) end
end

-- For a command that Kaal can do without. Gives nothing if it is denied.
local function try(...)
  if canAsk and not canAsk(...) then return end
  local reply = redis.pcall(...)
  if type(reply) ~= 'table' or not reply.err then return reply end
end
`;

/** Stands for a `demand` of the commands of the script that it is in, where Redis can be asked. */
export const DEMAND_OWN = 'demand(ownCommands)';

/** Fills in `DEMAND_OWN`. Every write pays for it, so the questions are written out, and the loop only names what is denied. */
export function withOwnCommands(lua: string): string {
  const commands = commandsIn(lua);
  const questions = commands.map(
    (one) => `canAsk('${one.slice(0, -1)}', KEYS[1]${", '0'".repeat(Number(one.at(-1)))})`,
  );
  return lua.replace(
    DEMAND_OWN,
    `if canAsk and not (${questions.join(' and ')}) then demand('${commands.join(' ')}') end`,
  );
}
