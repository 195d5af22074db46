import { RUN_CHANGES } from './run-changes';
import { SCHEDULE_ROWS } from './schedule-rows';
import { ONCE, type Script, script, WRITES } from './script';
import { FORGET } from './shortcuts';

const SETTLE = String.raw`
local function parseOutcome(text)
  local it = {}
  it.token, it.state, it.ifLapsed, it.refund, it.forget, it.runAt, it.reason, it.keep, it.waits, it.queue, it.maxAttempts,
    it.priority, it.limits, it.edition, it.line, it.merge, it.fair, it.texts = fieldsOf(string.rep('s', 18), text)
  it.texts = tonumber(it.texts)
  return it
end

-- The body gives the length of the details as JavaScript counts it, in UTF-16 units.
local function replaceDetails(run, details)
  local body = bodyOf(run)
  if not body and marked(run.has, 'b') then return end
  local units, at = match(body or ':', '^(%d*):()')
  units = tonumber(units) or 0
  while units > 0 do
    local byte = string.byte(body, at)
    local size = byte < 128 and 1 or byte < 224 and 2 or byte < 240 and 3 or 4
    at, units = at + size, units - (size == 4 and 2 or 1)
  end
  run.body = details .. sub(body or '', at)
  attach(run, 'b')
end

-- An outcome's texts are pairs of a name and a value: its entries, and three whose names begin with a tab.
local function applyTexts(run, from)
  local text
  for at = from + 1, argument, 2 do
    local name, value = ARGV[at], ARGV[at + 1]
    if name == '\terrors' then
      run.errors = value
      attach(run, 'x')
    elseif name == '\tdetails' then
      replaceDetails(run, value)
    elseif name == '\treport' then
      text = value
    else
      attach(run, 'e')
      put('entries:' .. run.id, name, value)
    end
  end
  return text
end

local revised = {}

local function revise(run, it)
  if run.line and run.line ~= it.line then leaveLine(run) end
  run.edition, run.fair = it.edition, given(it.fair)
  if it.line ~= '' then revised[#revised + 1] = { run, it } end
end

local function apply(run, it, from)
  if run.state ~= 'running' or run.token ~= it.token then return '0' end
  if it.ifLapsed ~= '' and tonumber(run.leaseUntil) > now then return '0' end
  change(run)
  local flags, state = run.flags, it.state
  local cancels = state == 'waiting' and marked(flags, 'c')
  run.token, run.leaseUntil, run.flags = '', '', ''
  if it.refund ~= '' then run.attempt = int(run.attempt - 1) end
  if it.runAt ~= '' then run.runAt = it.runAt end
  if it.reason ~= '' then run.reason = it.reason end
  if it.queue ~= '' then
    run.queue, run.maxAttempts, run.priority, run.limits = it.queue, it.maxAttempts, it.priority, it.limits
    if run.edition == '1' then run.edition = '' end
  end
  local text = from < argument and applyTexts(run, from) or nil
  if state == 'waiting' and not cancels then
    run.state = state
    if not marked(flags, 'r') then run.waits = it.waits end
    if it.edition ~= '' then revise(run, it) end
    if marked(flags, 'p') then poke(run) end
    return '1'
  end
  finish(run, cancels and 'cancelled' or state, text)
  if state == 'succeeded' then
    if it.forget ~= '' then run.forget = true elseif it.keep ~= '' then run.keptUntil = int(now + it.keep) end
  end
  return cancels and '2' or '1'
end

-- Makes each run its schedule's last, and deletes the successes that need not be kept.
local function record(runs)
  local keys, schedules, replaced = {}, {}, {}
  for i = 1, #runs do keys[i] = runs[i].key end
  for i, row in ipairs(fetch('schedules', keys)) do
    local run = runs[i]
    local it = schedules[run.key] or row and parseSchedule(run.key, row)
    if it then
      schedules[run.key] = it
      it.last = run.id .. '\t' .. run.state .. '\t' .. run.fireTime .. '\t' .. stamp .. '\t' .. run.node
      if run.state == 'succeeded' then it.lastSuccessAt, it.succeeded = stamp, true end
      if run.forget then
        if it.kept ~= '' then replaced[#replaced + 1] = it.kept end
        it.kept = run.id
      end
    elseif run.forget then
      delete(run)
    end
  end
  for _, it in pairs(schedules) do
    saveSchedule(it)
    if it.succeeded then watch(it) end
  end
  for _, run in ipairs(loadRuns(replaced)) do
    if run then delete(run) end
  end
end

return once(function()
  local marks, scheduled, outcome = {}, {}, nil
  local count = tonumber(take())
  argument = argument + count
  local ids = { unpack(ARGV, argument - count + 1, argument) }
  for i, row in ipairs(fetch('runs', ids)) do
    -- Most outcomes of a batch are the same as the one before, and are sent empty.
    local text = take()
    if text ~= '' then outcome = parseOutcome(text) end
    local from = argument
    argument = from + outcome.texts
    if row and forget(ids[i], row, outcome) then
      marks[i] = '1'
    else
      local run = adopt(ids[i], row)
      marks[i] = run and apply(run, outcome, from) or '0'
      if marks[i] ~= '0' and run.state ~= 'waiting' then
        if run.key ~= '' then scheduled[#scheduled + 1] = run elseif run.forget then delete(run) end
      end
    end
  end
  record(scheduled)
  leaveIfOutOfOrder(revised)
  for _, pair in ipairs(revised) do
    local run, it = unpack(pair)
    if not run.line and joinLine(run, it.line, given(it.merge)) then delete(run) end
  end
  saveRuns()
  return concat(marks)
end)
`;

/** Replies with a digit for each outcome: 0 if it did not apply, 1 if it did, 2 if it became a cancellation. */
export const settleScript: Script = script(WRITES, ONCE, RUN_CHANGES, SCHEDULE_ROWS, FORGET, SETTLE);
