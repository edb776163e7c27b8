-- Merges entries (field, from, until) into the copy, and returns its id; or returns nothing and changes nothing.
-- Given the id of a copy, they are its changes after version `from` up to `to`. Without one they go into any copy.
local key, expected, from, to, completeUntil = KEYS[1], ARGV[1], tonumber(ARGV[2]), ARGV[3], ARGV[4]
local copy, version, complete = unpack(redis.call('HMGET', key, 'copy', 'version', 'complete-until'))
if not copy or (expected ~= '' and copy ~= expected) or tonumber(version) < from then
  return {}
end

local function lower(a, b) return tonumber(a) < tonumber(b) and a or b end
local function higher(a, b) return tonumber(a) > tonumber(b) and a or b end

for i = 5, #ARGV, 3 do
  local starts, ends = ARGV[i + 1], ARGV[i + 2]
  local oldStart, oldEnd = string.match(redis.call('HGET', key, ARGV[i]) or '', '^(%d+) (%d+)$')
  redis.call('HSET', key, ARGV[i], lower(starts, oldStart or starts) .. ' ' .. higher(ends, oldEnd or ends))
end
redis.call('HSET', key, 'version', higher(version, to), 'complete-until', higher(complete or '0', completeUntil))
return {copy}
