import type pg from 'pg';
import { PlainError } from '../logging/index.ts';
import { TABLES } from './tables.ts';

interface Need {
  schema: string;
  /** Quoted, with its schema. */
  relation: string;
  kind: 'table' | 'sequence';
  privileges: string[];
  missing: string[];
}

// Read from the catalogue and the schema, so that a new table needs no entry here.
const NEEDS = `
  with needs as (
    select c.oid, relnamespace, nspname, relname, relkind, case
        when relkind = 'S' then '{USAGE}'
        when relname in ('__drizzle_migrations', 'migration', 'record_retention') then '{SELECT}'
        when exists (select from pg_trigger where tgrelid = c.oid and tgname like '%append_only') then '{SELECT,INSERT}'
        else '{SELECT,INSERT,UPDATE,DELETE}'
      end::text[] as privileges
    from pg_class c join pg_namespace n on n.oid = relnamespace
    where (relkind = 'r' and relname = any($2) and pg_table_is_visible(c.oid))
       or (nspname, relname) = ('drizzle', '__drizzle_migrations')
       or (relkind in ('r', 'S') and nspname = 'bullmq')
  )
  select nspname as schema, format('%I.%I', nspname, relname) as relation, privileges,
         case relkind when 'S' then 'sequence' else 'table' end as kind,
         array(select privilege from unnest(privileges) as privilege
               where not has_schema_privilege($1, relnamespace, 'USAGE') or not case relkind
                 when 'S' then has_sequence_privilege($1, oid, privilege) else has_table_privilege($1, oid, privilege) end
         ) as missing
  from needs order by relation`;

async function needsOf(client: pg.ClientBase, role: string): Promise<Need[]> {
  return (await client.query<Need>(NEEDS, [role, TABLES.map(({ name }) => name)])).rows;
}

/** Gives a role what the services need, and takes away what else it had on our tables. Call it in a transaction. */
export async function grantRuntime(client: pg.Client, role: string): Promise<void> {
  const { rows } = await client.query(
    `select pg_has_role(oid, (select relowner from pg_class where oid = 'audit_events'::regclass), 'member') as owns
     from pg_roles where rolname = $1`,
    [role],
  );
  if (!rows[0]) throw new PlainError(`The role "${role}" does not exist. Create it first, with a password.`);
  if (rows[0].owns) throw new PlainError(`The role "${role}" has the owner's rights, so no grant can limit it.`);

  const to = client.escapeIdentifier(role);
  const needs = await needsOf(client, role);
  const schemas = [...new Set(needs.map((need) => client.escapeIdentifier(need.schema)))];
  await client.query(`grant usage on schema ${schemas.join(', ')} to ${to}`);
  for (const { kind, relation, privileges } of needs) {
    await client.query(
      `revoke all on ${kind} ${relation} from ${to}; grant ${privileges} on ${kind} ${relation} to ${to}`,
    );
  }
}

/** Throws one line that names what the connected role may not do. */
export async function requireGrants(client: pg.ClientBase, { withQueue }: { withQueue: boolean }): Promise<void> {
  const [{ role }] = (await client.query('select current_user as role')).rows;
  const needs = await needsOf(client, role);
  const [first, ...others] = needs.filter(
    ({ schema, missing }) => missing.length > 0 && (withQueue || schema !== 'bullmq'),
  );
  if (!first) return;
  const more = others.length > 0 ? `, and grants on ${others.length} more` : '';
  throw new PlainError(
    `The role "${role}" of DATABASE_URL lacks the permission to ${first.missing.join(', ')} on ${first.relation}${more}. ` +
      `Run "casebridge migrate --grant ${role}" as the owner of the tables.`,
  );
}
