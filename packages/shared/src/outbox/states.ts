// The states of a delivery, as SQL about a row of `deliveries`. The worker and the operators' routes share them, so
// that what is shown is what happens.
import { connectorIsPresent } from '../connector/index.ts';
import { HOLDS } from '../db/index.ts';
import { IS_BEHIND, IS_UNPLACED } from './order.ts';

/** Why a pending delivery is not being attempted. None of these spends a retry. */
export const WAITS = ['PAUSED', 'NO_ADDRESS', 'NO_CONNECTOR', ...HOLDS, 'UPGRADE', 'EARLIER_DELIVERY'] as const;
export type Wait = (typeof WAITS)[number];

/** About a row of `profiles`: why all of its deliveries wait, or null. Nothing is claimed or recovered meanwhile. */
export const PROFILE_WAITS_FOR = `case
  when (profiles.settings->'webhookPaused')::boolean then 'PAUSED'
  when profiles.settings->>'webhookTransport' = 'CONNECTOR' then
    case when not ${connectorIsPresent('profiles.id')} then 'NO_CONNECTOR' end
  when profiles.settings->>'webhookUrl' is null then 'NO_ADDRESS'
end`;

/** The Wait of a pending delivery that takes someone's action to end, or null. */
export const STOPPED_FOR = `case when deliveries.held_for = 'RESTORE' then 'RESTORE' else
  coalesce((select ${PROFILE_WAITS_FOR} from profiles where profiles.id = deliveries.profile_id), deliveries.held_for)
end`;

/** Its Wait, or null. */
export const WAITING_FOR = `case when deliveries.status = 'PENDING' then
  coalesce(${STOPPED_FOR}, case when ${IS_UNPLACED} then 'UPGRADE' when ${IS_BEHIND} then 'EARLIER_DELIVERY' end)
end`;

/** About a row of `profiles`: deliveries that have been failing since before this are no longer recovered. */
export const RECOVERY_START = `now() - coalesce((profiles.settings->'webhookRecoveryHours')::float, 0) * interval '1 hour'`;

/** It has failed, but goes out again by itself. It is pending for the time of each such attempt. */
export const RECOVERING = `coalesce(
  deliveries.recovering_since > (select ${RECOVERY_START} from profiles where profiles.id = deliveries.profile_id), false)`;

/** The assignments that put a delivery back in the queue, where those that come back together keep their order. */
export const REQUEUE = `status = 'PENDING', next_attempt_at = least(created_at, now()), failed_at = null`;

/** The assignments that take it out of the queue, for a person to decide. */
export const SET_ASIDE = `status = 'FAILED', failed_at = coalesce(failed_at, now()), next_attempt_at = null,
  recovering_since = null, held_for = null, held_because = null`;

export const GIVE_UP = `${SET_ASIDE}, dismissed_at = now()`;
