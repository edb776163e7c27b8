-- Looks at the next few entries of the copy, removes the expired ones, and returns where to go on.
local key, cursor, cutoff = KEYS[1], ARGV[1], tonumber(ARGV[2])
local nextCursor, fields = unpack(redis.call('HSCAN', key, cursor, 'MATCH', '*:*', 'COUNT', 500))
for i = 1, #fields, 2 do
  if tonumber(string.match(fields[i + 1], '%d+$')) < cutoff then
    redis.call('HDEL', key, fields[i])
  end
end
return {nextCursor}
