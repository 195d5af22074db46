/** Reads many sorted sets as one, in order of place: a heap of cursors, each of which fetches a page at a time. */
export const MERGE: string = `
local function before(a, b) return lower(a.item, b.item, PLACE) end

local function advance(cursor)
  cursor.at = cursor.at + 1
  if cursor.at > #cursor.page then
    if cursor.ended then return false end
    local page = call('ZRANGEBYLEX', base .. cursor.key, cursor.from, '+', 'LIMIT', 0, cursor.size)
    if #page == 0 then return false end
    cursor.page, cursor.at, cursor.ended, cursor.from = page, 1, #page < cursor.size, '(' .. page[#page]
    cursor.size = math.min(cursor.size * 4, 128)
  end
  cursor.item = cursor.page[cursor.at]
  return true
end

local function push(heap, cursor)
  cursor.page, cursor.at, cursor.size = {}, 0, 8
  if not advance(cursor) then return end
  local at = #heap + 1
  while at > 1 and before(cursor, heap[math.floor(at / 2)]) do
    heap[at] = heap[math.floor(at / 2)]
    at = math.floor(at / 2)
  end
  heap[at] = cursor
end

-- Moves the first cursor on by one, or drops it.
local function step(heap, drop)
  local cursor = heap[1]
  if drop or not advance(cursor) then
    cursor = table.remove(heap)
    if #heap == 0 then return end
  end
  local at, size = 1, #heap
  while at * 2 <= size do
    local child = at * 2
    if child < size and before(heap[child + 1], heap[child]) then child = child + 1 end
    if not before(heap[child], cursor) then break end
    heap[at], at = heap[child], child
  end
  heap[at] = cursor
end
`;
