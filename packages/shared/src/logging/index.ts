export { describeError, PlainError } from './describe-error.ts';
export { createLogger, type Logger } from './logger.ts';
