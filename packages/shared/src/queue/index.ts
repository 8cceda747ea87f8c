export { consumeWakeUps } from './consumer.ts';
export { type Notifier, openNotifier } from './notifier.ts';
export { connectRedis, inspectRedis } from './redis.ts';
