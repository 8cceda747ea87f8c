export { type Ending, type EndingSession, endSession, eventFor, expireSession, prepareEnding } from './end-session.ts';
export { type CaseSummary, isoSeconds, webhookBody } from './webhook-body.ts';
