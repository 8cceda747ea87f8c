import { boolean, index, integer, pgTable, primaryKey, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { bytes, instant } from './columns.ts';

/** A browser that has been sent to the provider and has not come back yet. */
export const signInAttempts = pgTable(
  'sign_in_attempts',
  {
    state: uuid('state').primaryKey(),
    sessionId: uuid('session_id').notNull(),
    /** Sealed: the PKCE verifier, the nonce, and the link to return to. */
    content: bytes('content').notNull(),
    expiresAt: instant('expires_at').notNull(),
  },
  (table) => [index('sign_in_attempts_of_session').on(table.sessionId)],
);

/** The owner of a session, signed in at the provider. A browser's tabs share one. It ends by being deleted. */
export const signIns = pgTable(
  'sign_ins',
  {
    /** What page tokens name. A sign-in that is made again after it ended has a new one. */
    id: uuid('id').notNull(),
    sessionId: uuid('session_id').notNull(),
    issuer: text('issuer').notNull(),
    clientId: text('client_id').notNull(),
    /** The ID token's `sub` and `sid`, by which a back-channel logout names it. A random value stands in for no `sid`. */
    providerSubject: text('provider_subject').notNull(),
    providerSession: text('provider_session').notNull(),
    role: text('role', { enum: ['coder', 'viewer'] }).notNull(),
    /** Sealed: the refresh token and the ID token. */
    tokens: bytes('tokens').notNull(),
    /** The provider has vouched for the user up to this time. */
    validUntil: instant('valid_until').notNull(),
    /** Before this time nobody refreshes. It also ends a refresh's lease, and the cooldown after a failure. */
    refreshAt: instant('refresh_at').notNull(),
    refreshing: boolean('refreshing').notNull().default(false),
    /** Goes up with every refresh begun and every new sign-in, so that a late answer overwrites neither. */
    turn: integer('turn').notNull().default(0),
  },
  (table) => [
    primaryKey({ columns: [table.sessionId, table.providerSession] }),
    uniqueIndex('sign_ins_id').on(table.id),
    index('sign_ins_at_provider').on(table.issuer, table.clientId),
  ],
);

/** What the page gets in place of the provider's tokens, and trades for its own. */
export const signInCodes = pgTable('sign_in_codes', {
  codeHash: bytes('code_hash').primaryKey(),
  signInId: uuid('sign_in_id').notNull(),
  launchNumber: integer('launch_number').notNull(),
  expiresAt: instant('expires_at').notNull(),
});
