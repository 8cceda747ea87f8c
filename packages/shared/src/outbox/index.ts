export {
  type DueEvent,
  type Ending,
  type EndingSession,
  endSession,
  eventFor,
  eventOf,
  expireSession,
  prepareEnding,
} from './end-session.ts';
export {
  IS_BEHIND,
  IS_OVERTAKEN,
  IS_QUEUED,
  IS_RECODED,
  inOrder,
  type Standing,
  standingOf,
  unplacedUntil,
} from './order.ts';
export { isInUse, type Restored, secureRestored } from './restore.ts';
export {
  GIVE_UP,
  PROFILE_WAITS_FOR,
  RECOVERING,
  RECOVERY_START,
  REQUEUE,
  SET_ASIDE,
  STOPPED_FOR,
  WAITING_FOR,
  WAITS,
  type Wait,
} from './states.ts';
export { type CaseSummary, isoSeconds, type WebhookEvent, webhookBody } from './webhook-body.ts';
