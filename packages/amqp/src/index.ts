export { type AmqpJob, type AmqpJobOptions, amqpJob } from './amqp-job';
export type { MessageOptions, MessageProperties } from './message';
