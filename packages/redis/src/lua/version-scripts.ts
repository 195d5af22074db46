import { RUN_CHANGES } from './run-changes';
import { ONCE, type Script, script, WRITES } from './script';

/** Takes a line for each job: its name, its edition, and whether it is revised in order. */
export const takeOutdatedScript: Script = script(
  WRITES,
  ONCE,
  RUN_CHANGES,
  String.raw`
local lease, limit, jobs = takeLease(), tonumber(take()), take()

local function outdated(names, count)
  if #names == 1 then return call('ZRANGE', base .. 'job:' .. names[1], 0, count - 1) end
  local ids, seqs = {}, {}
  for _, name in ipairs(names) do
    local page = call('ZRANGE', base .. 'job:' .. name, 0, count - 1, 'WITHSCORES')
    for i = 1, #page, 2 do ids[#ids + 1], seqs[page[i]] = page[i], tonumber(page[i + 1]) end
  end
  table.sort(ids, function(a, b) return seqs[a] < seqs[b] or seqs[a] == seqs[b] and lower(a, b, 24) end)
  return { unpack(ids, 1, math.min(#ids, count)) }
end

local leased = once(function()
  local versions, ids = {}, {}
  for _, name in ipairs(call('ZRANGE', base .. 'versions', '0', '-1')) do
    local job = match(name, '^[^\t]*')
    versions[job] = versions[job] or {}
    table.insert(versions[job], name)
  end
  for own, job, inOrder in string.gmatch(jobs, '(([^\t]*)\t[^\t]*)\t([^\n]*)\n') do
    local names = {}
    for _, name in ipairs(versions[job] or {}) do
      if name ~= own then names[#names + 1] = name end
    end
    if names[1] and #ids < limit and not (inOrder ~= '' and call('HGET', base .. 'revising', job)) then
      local found = outdated(names, math.min(limit - #ids, CHUNK))
      for i, run in ipairs(loadRuns(found)) do
        if run then
          local startedAt = run.startedAt
          change(run)
          start(run, lease)
          run.startedAt, run.flags, ids[#ids + 1] = startedAt, 'r', run.id
        else
          for _, name in ipairs(names) do
            zrem('job:' .. name, found[i])
            movedVersions[name] = true
          end
        end
      end
    end
  end
  saveRuns()
  return concat(ids, '\t')
end)
return replyLeased({}, leased, lease)
`,
);

/** Replies with each job that has a waiting run, once for each of its editions, which follows a tab. */
export const versionsScript: Script = script(`return call('ZRANGE', base .. 'versions', '0', '-1')`);
