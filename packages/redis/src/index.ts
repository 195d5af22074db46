export { type RedisClient, redisBackend } from './redis-backend';
