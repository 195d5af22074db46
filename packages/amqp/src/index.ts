export { type AmqpConsumer, type AmqpConsumerOptions, amqpConsumer } from './amqp-consumer';
export { type AmqpJob, type AmqpJobOptions, amqpJob } from './amqp-job';
export type { ReceivedMessage } from './decode';
export type { MessageOptions, MessageProperties } from './message';
