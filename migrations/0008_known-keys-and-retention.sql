CREATE TABLE "known_keys" (
	"id" text PRIMARY KEY NOT NULL,
	"fingerprints" text[] NOT NULL
);
--> statement-breakpoint
CREATE TABLE "record_retention" (
	"id" integer PRIMARY KEY NOT NULL,
	"days" integer NOT NULL,
	CONSTRAINT "record_retention_is_single" CHECK (id = 1 and days > 0)
);
--> statement-breakpoint
CREATE OR REPLACE FUNCTION refuse_audit_change() RETURNS trigger LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  -- Anyone can set the flag, but only the owner's counts, and for one statement.
  IF TG_OP = 'DELETE' AND current_setting('casebridge.forgetting', true) = 'on'
     AND pg_has_role((SELECT relowner FROM pg_class WHERE oid = TG_RELID), 'USAGE') THEN
    PERFORM set_config('casebridge.forgetting', '', true);
    RETURN NULL;
  END IF;
  RAISE EXCEPTION 'audit_events is append-only';
END
$$;--> statement-breakpoint
-- It runs as the owner, and takes the age from a table that only the owner writes. With BEGIN ATOMIC the names are bound
-- now, so no caller can put tables of its own in their place. A session's events stay for as long as its row does.
CREATE FUNCTION forget_audit_events(batch integer) RETURNS integer LANGUAGE sql SECURITY DEFINER
SET search_path = pg_catalog, pg_temp
BEGIN ATOMIC
  SELECT set_config('casebridge.forgetting', 'on', true);
  WITH forgotten AS (
    DELETE FROM audit_events WHERE id = ANY (ARRAY(
      SELECT id FROM audit_events AS event
      WHERE occurred_at < (SELECT now() - days * interval '1 day' FROM record_retention)
        AND (SELECT 1 FROM sessions WHERE sessions.id = event.session_id) IS NULL
      ORDER BY occurred_at LIMIT batch FOR UPDATE SKIP LOCKED
    )) RETURNING id
  ) SELECT count(*)::integer FROM forgotten;
END;
