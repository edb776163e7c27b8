-- Counts one, in a new window if the last one is over.
local key, now, newEnd, window = KEYS[1], tonumber(ARGV[1]), ARGV[2], ARGV[3]
if tonumber(redis.call('HGET', key, 'resets-at') or '0') <= now then
  redis.call('HSET', key, 'count', 0, 'resets-at', newEnd)
  redis.call('PEXPIRE', key, window)
end
redis.call('HINCRBY', key, 'count', 1)
return {}
