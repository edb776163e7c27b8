-- Returns the id and version of the copy. Starts an empty one if there is none, or if it is another database's.
local key, database, newId, lifetime = KEYS[1], ARGV[1], ARGV[2], ARGV[3]
if redis.call('HGET', key, 'database') ~= database then
  redis.call('UNLINK', key)
  redis.call('HSET', key, 'database', database, 'copy', newId, 'version', 0)
end
redis.call('PEXPIRE', key, lifetime)
return redis.call('HMGET', key, 'copy', 'version')
