export { type AttemptReport, describeAttempt } from './describe-attempt.ts';
export { sendWebhook, webhookTls } from './send.ts';
