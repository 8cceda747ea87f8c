CREATE FUNCTION refuse_audit_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'audit_events is append-only';
END
$$;--> statement-breakpoint
CREATE TRIGGER audit_events_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON audit_events
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_audit_change();--> statement-breakpoint
-- Ciphertext does not compress, so PostgreSQL need not try.
ALTER TABLE documents ALTER COLUMN content SET STORAGE EXTERNAL;--> statement-breakpoint
ALTER TABLE draft_cases ALTER COLUMN content SET STORAGE EXTERNAL;--> statement-breakpoint
-- These tables churn. Vacuuming by a fixed count keeps the claim quick however large the history grows.
ALTER TABLE deliveries SET (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 20000);--> statement-breakpoint
-- Truncating the nearly empty table would lock out every worker.
ALTER TABLE delivery_leases SET (vacuum_truncate = false);
