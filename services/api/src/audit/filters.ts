import type { KeyRing } from '@casebridge/shared/crypto';
import { type Database, sessions } from '@casebridge/shared/db';
import { storableText } from '@casebridge/shared/profiles';
import { holdsCase, stayKey } from '@casebridge/shared/stays';
import { and, type Column, eq, type SQL, sql } from 'drizzle-orm';
import { givenTime, uuid } from '../plumbing/http/schemas.ts';

/** What sessions and the audit trail are both searched by. */
export const stayFilters = {
  profileId: uuid.optional(),
  instanceId: storableText(100).optional().describe("The HIS's own reference, to the letter."),
  fallId: storableText(100).optional().describe('The `fall_id` of any case in the document. It is never logged.'),
  user: storableText(500).optional().describe('An email, in any letter case, or the subject of a token.'),
  requestId: storableText(100).optional().describe('The `X-Request-Id` of an answer.'),
  since: givenTime.optional().describe('From this time on, such as `2026-05-08T22:00:00Z`.'),
  until: givenTime.optional().describe('Before this time.'),
};

export function isUser(user: string, subject: Column, email: Column): SQL {
  return sql`(${subject} = ${user} or lower(${email}) = lower(${user}))`;
}

/** As `in`, but the few ids are found first. PostgreSQL might otherwise walk a whole list in its order to meet them. */
export function isAmong(column: Column, query: SQL): SQL {
  return sql`${column} = any(array(${query}))`;
}

/** A condition on `sessions`, if the filter names a stay. */
export async function isOfStay(
  { db, keys }: { db: Database; keys: KeyRing },
  { instanceId, fallId }: { instanceId?: string; fallId?: string },
): Promise<SQL | undefined> {
  // A view of a result has no document of its own, but it shows the case all the same.
  const showing =
    fallId &&
    sql`select shown.id from sessions as holder join sessions as shown using (instance_id)
        where ${holdsCase(await stayKey(db, keys), fallId, sql`holder.id`)} and holder.id in (shown.id, shown.view_of)`;
  return and(
    instanceId ? eq(sessions.instanceId, instanceId) : undefined,
    showing ? isAmong(sessions.id, showing) : undefined,
  );
}
