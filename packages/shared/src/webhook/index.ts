export { type AttemptReport, describeAttempt, redirectTarget } from './describe-attempt.ts';
export { isSuccess, sendWebhook, type Transports, type WebhookResult } from './send.ts';
export { isWebPage } from './web-page.ts';
