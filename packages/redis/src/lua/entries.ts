/**
 * A run's entries are the hash `entries:<id>`. The reports of its children are in `reports:<id>:<group>`, and the entry
 * `~<group>` says that there are some.
 */
export const ENTRIES: string = `
local reports = {}

local function attach(run, letter)
  if marked(run.has, letter) then return end
  touch(run)
  run.has = run.has .. letter
end

local function poke(run)
  if run.state == 'running' then
    touch(run)
    if not marked(run.flags, 'p') then run.flags = run.flags .. 'p' end
  elseif run.state == 'waiting' and run.waits ~= '' then
    change(run)
    run.waits = ''
    if tonumber(run.runAt) > now then run.runAt = stamp end
  end
end

local function report(run, text)
  local data = stamp .. ' ' .. run.state .. ' ' .. run.id .. ' ' .. (text or '')
  reports[#reports + 1] = { parent = run.parent, place = run.report, data = data }
  run.report = nil
end

-- After all the outcomes of a call, since one of them may park or delete a parent.
local function deliverReports()
  local ended = {}
  for _, it in ipairs(reports) do
    if getRun(it.parent) then
      local group, index = match(it.place, '(.*)/(.*)')
      local name = it.parent .. ':' .. group
      hset('reports:' .. name, index, it.data)
      ended[name] = (ended[name] or 0) + 1
    end
  end
  for name, count in pairs(ended) do
    local id, group = match(name, '(.*):(.*)')
    local parent, left = getRun(id), tonumber(read('entries:' .. id, '#' .. group))
    attach(parent, 'e')
    put('entries:' .. id, '~' .. group, '')
    if left then put('entries:' .. id, '#' .. group, int(left - count)) end
    if left and left <= count then poke(parent) end
  end
  reports = {}
end

-- DEL is not among the permissions.
local function deleteEntries(run)
  local key = 'entries:' .. run.id
  puts[key] = nil
  for _, name in ipairs(call('HKEYS', base .. key)) do
    hdel(key, name)
    if sub(name, 1, 1) == '~' then
      local group = 'reports:' .. run.id .. ':' .. sub(name, 2)
      for _, index in ipairs(call('HKEYS', base .. group)) do hdel(group, index) end
    end
  end
end
`;
