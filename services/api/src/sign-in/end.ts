import type { Actor } from '@casebridge/shared/audit';
import { statement } from '@casebridge/shared/db';

interface Ending extends Actor {
  reason: 'SIGNED_OUT' | 'BACKCHANNEL_LOGOUT' | 'REFRESH_REFUSED' | 'ROLE_WITHDRAWN' | 'EXPIRED';
}

/** Only the statement that deletes a sign-in audits its end, so that happens once. */
function ending(condition: string): string {
  return `with ended as (delete from sign_ins where ${condition} returning session_id)
    insert into audit_events (action, actor_type, actor_subject, actor_email, request_id, profile_id, session_id, detail)
    select 'session.signed-out', :actorType, :actorSubject, :actorEmail, :requestId, profile_id, id,
           jsonb_build_object('reason', :reason::text)
    from ended join sessions on id = session_id`;
}

/** Leaves alone a sign-in that has been renewed since this turn. */
export const endSignIn = statement<Ending & { id: string; turn: number }>(
  'end-sign-in',
  ending('id = :id and turn = :turn'),
);

/** Ends the sign-ins of one session at the provider, or of one user, whichever coding sessions they are for. */
export const endSignInsAtProvider = statement<
  Ending & { issuer: string; clientId: string | null; providerSession?: string; providerSubject?: string }
>(
  'end-sign-ins-at-provider',
  ending(
    `issuer = :issuer and client_id = :clientId
     and coalesce(provider_session = :providerSession, provider_subject = :providerSubject)`,
  ),
);
