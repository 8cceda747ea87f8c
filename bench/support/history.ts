import type { Pool } from 'pg';

/**
 * Adds finished sessions of the last 29 days, spread over all profiles, with their deliveries, attempts and audit
 * events. One delivery in a thousand has failed. Documents are stand-ins of 100 bytes: real ones would be 9 GB that
 * no measured statement reads.
 */
export async function addHistory(pool: Pool, sessions: number): Promise<void> {
  // The ids rise evenly over the whole range, which is quick to insert and leaves new ids landing all over the index.
  await pool.query(
    `with profile as (select array_agg(id) as ids, count(*) as count from profiles)
     insert into sessions (id, profile_id, instance_id, owner_subject, owner_email, source, read_only, status, summary,
                           document_chars, launch_hash, created_at, expires_at, ended_at, stays_as_of)
     select (lpad(to_hex(n * (4294967295 / $1::bigint)), 8, '0') || substr(gen_random_uuid()::text, 9))::uuid,
            ids[1 + n % count], md5(n::text), 'coder-' || n % 17, 'coder@example.org', 'API', false, 'COMPLETED',
            repeat('x', 150)::bytea, 20000, sha256(n::text::bytea), at, at + interval '8 hours', at, 'COMPLETED'
     from profile, generate_series(1, $1::bigint) as n, lateral (select now() - interval '29 days' * (1 - n / $1::float) as at) as time`,
    [sessions],
  );
  await Promise.all([
    pool.query(
      `insert into deliveries (session_id, profile_id, instance_id, event_type, status, body_bytes, attempts, request_id,
                               created_at, next_attempt_at, delivered_at, failed_at)
       select id, profile_id, instance_id, 'case.coded', case when failed then 'FAILED' else 'DELIVERED' end, 22000, 1, id,
              ended_at, null, case when not failed then ended_at end, case when failed then ended_at end
       from sessions, lateral (select hashtext(instance_id) % 1000 = 0 as failed) as outcome order by id;
       insert into delivery_attempts (session_id, number, started_at, duration_ms, http_status)
       select id, 1, ended_at, 20, 200 from sessions order by id;
       insert into documents (session_id, kind, content)
       select id, kind, repeat('x', 100)::bytea from sessions, unnest('{original,result,webhook}'::text[]) as kind order by id;
       insert into session_stays (session_id, stay, ended_at, coded)
       select id, decode(instance_id, 'hex'), ended_at, true from sessions order by id`,
    ),
    pool.query(
      `insert into audit_events (occurred_at, action, actor_type, actor_subject, actor_email, profile_id, session_id, request_id)
       select ended_at, action, 'USER', owner_subject, owner_email, profile_id, id, id
       from sessions, unnest('{session.created,session.opened,session.applied}'::text[]) as action order by id`,
    ),
  ]);
  await pool.query('vacuum analyze');
  await pool.query('checkpoint');
  // As on a server that has been running for a while.
  await pool.query('create extension pg_prewarm; select pg_prewarm(indexrelid) from pg_stat_user_indexes');
}
