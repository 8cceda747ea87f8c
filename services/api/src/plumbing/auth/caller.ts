import type { Actor } from '@casebridge/shared/audit';
import type { Profile } from '@casebridge/shared/profiles';
import type { Language } from '@casebridge/spiges';
import type { FastifyRequest } from 'fastify';
import type { PartnerRole } from './roles.ts';

/** A partner's user, with a token from the partner's provider. */
export interface User {
  kind: 'user';
  profile: Profile;
  subject: string;
  email: string;
  role: PartnerRole;
  language?: Language | undefined;
}

/** The coding page, acting for the owner of one session. The sessions feature adds that `session`. */
export interface Page extends Omit<User, 'kind'> {
  kind: 'page';
  /** The sign-in that the page's token was given for, in launch mode LOGIN. */
  signInId?: string;
}

export interface Operator {
  kind: 'operator';
  subject: string;
  email?: string;
}

/** The program in a hospital that fetches its webhooks. */
export interface Connector {
  kind: 'connector';
  profile: Profile;
  tokenHash: Buffer;
  /** A newer token is in use, and this one may only report on what it took. */
  replaced: boolean;
}

export type Partner = User | Page;
export type Caller = Partner | Operator | Connector;

declare module 'fastify' {
  interface FastifyRequest {
    caller: Caller | null;
  }
}

export function partnerOf({ caller }: FastifyRequest): Partner {
  if (caller?.kind !== 'user' && caller?.kind !== 'page') throw new TypeError("The route's access admits no partner");
  return caller;
}

export function connectorOf({ caller }: FastifyRequest): Connector {
  if (caller?.kind !== 'connector') throw new TypeError("The route's access admits no connector");
  return caller;
}

export function actorOf({ caller, id }: FastifyRequest): Actor {
  if (!caller || caller.kind === 'connector') throw new TypeError("The route's access admits no person");
  const actorType = ({ user: 'USER', page: 'LINK', operator: 'OPERATOR' } as const)[caller.kind];
  return { actorType, actorSubject: caller.subject, actorEmail: caller.email, requestId: id };
}
