import { OVERLAP } from '@kaal/core/backend';
import { ENTRIES } from './entries';
import { LANES } from './lanes';
import { USAGE } from './limits';
import { LINES } from './lines';
import { RUN_INDEXES } from './run-indexes';
import { RUN_ROWS } from './run-rows';
import { TURNS } from './turns';

/** The steps of a run's life, which mirror core's `transitions.ts`. A script that takes any ends with `saveRuns`. */
const CHANGES = String.raw`
local function releaseHold(run)
  if run.hold == '' then return end
  if match(read('holds', run.hold) or '', '^[^\t]*') == run.id then put('holds', run.hold, false) end
  run.hold = ''
end

local function finish(run, state, text)
  run.state, run.finishedAt, run.waits = state, stamp, ''
  releaseHold(run)
  if run.line then
    leaveLine(run)
    run.edition = '1'
  end
  if run.report then report(run, text) end
end

local function delete(run)
  change(run)
  if run.finishedAt == '' then finish(run, 'cancelled') end
  run.deleted = true
end

local function takeLease()
  return { node = take(), token = take(), ends = int(now + take()) }
end

local function start(run, lease)
  run.state, run.attempt = 'running', run.attempt == '0' and '1' or int(run.attempt + 1)
  run.token, run.leaseUntil, run.startedAt, run.node = lease.token, lease.ends, stamp, lease.node
end

local function takeNewRuns(count, runs)
  for _ = 1, count do runs[#runs + 1] = parseNewRun(take(), take()) end
  return runs
end

local function markStored(runs)
  local ids = {}
  for i = 1, #runs do ids[i] = runs[i].id end
  for i, row in ipairs(fetch('runs', ids)) do
    if row then runs[i].stored = true end
  end
end

-- Returns the id of the holder if the run is a duplicate.
local function insert(run)
  if run.stored then return end
  local holder
  if run.state == 'waiting' and run.hold ~= '' then
    local id, ends = match(read('holds', run.hold) or '', '(.*)\t(.*)')
    if id and (ends == '' or tonumber(ends) > now) then
      if run.key == '' then return id end
      holder, run.state, run.reason = id, 'skipped', [[${JSON.stringify(OVERLAP)}]]
    else
      put('holds', run.hold, run.id .. '\t' .. run.holdUntil)
    end
  end
  if run.state ~= 'waiting' then
    run.finishedAt, run.hold = stamp, ''
  elseif run.joins and unrevised(run.job, run.edition) then
    run.edition = '1'
  elseif run.joins then
    holder = joinLine(run, run.joins, run.merge)
    if holder then
      releaseHold(run)
      return holder
    end
  end
  run.changed, changedRuns[#changedRuns + 1] = true, run
  indexOwners(run, true)
  return holder
end

local function saveRuns()
  deliverReports()
  for i = 1, #changedRuns do
    local run = changedRuns[i]
    local id = run.id
    if run.deleted then
      hdel('runs', id)
      indexOwners(run, false)
      if marked(run.has, 'x') then hdel('errors', id) end
      if run.has ~= '' then hdel('bodies', id) end
      if marked(run.has, 'e') then deleteEntries(run) end
    else
      if run.changed then file(run) end
      hset('runs', id, runRow(run))
      if run.body then hset('bodies', id, run.body) end
      if run.errors then hset('errors', id, run.errors) end
    end
  end
  savePuts()
  saveIndexes()
end
`;

export const RUN_CHANGES: string = RUN_ROWS + LANES + TURNS + USAGE + RUN_INDEXES + LINES + ENTRIES + CHANGES;
