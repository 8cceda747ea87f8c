CREATE TABLE "session_stays" (
	"session_id" uuid NOT NULL,
	"stay" "bytea" NOT NULL,
	"ended_at" timestamp with time zone,
	"coded" boolean DEFAULT false NOT NULL,
	CONSTRAINT "session_stays_session_id_stay_pk" PRIMARY KEY("session_id","stay")
);
--> statement-breakpoint
CREATE TABLE "stay_key" (
	"id" integer PRIMARY KEY NOT NULL,
	"content" "bytea" NOT NULL,
	CONSTRAINT "stay_key_is_single" CHECK (id = 1)
);
--> statement-breakpoint
ALTER TABLE "deliveries" ADD COLUMN "held_for" text;--> statement-breakpoint
ALTER TABLE "deliveries" ADD COLUMN "forced_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "deliveries" ADD COLUMN "recovering_since" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "deliveries" ADD COLUMN "recoveries" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "collected_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "keep_until" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "stays_as_of" text;--> statement-breakpoint
CREATE INDEX "session_stays_in_order" ON "session_stays" USING btree ("stay","ended_at");--> statement-breakpoint
CREATE INDEX "deliveries_recovering" ON "deliveries" USING btree ("profile_id","recovering_since") WHERE recovering_since is not null;--> statement-breakpoint
CREATE INDEX "sessions_stays_unrecorded" ON "sessions" USING btree ("profile_id","ended_at") WHERE stays_as_of is distinct from status;--> statement-breakpoint
-- An erased session has no document to read its stays from. The workers record those of the others.
UPDATE sessions SET stays_as_of = status WHERE erased_at IS NOT NULL;--> statement-breakpoint
UPDATE deliveries SET held_for = 'FAULT' WHERE status = 'PENDING' AND held_because IS NOT NULL;--> statement-breakpoint
UPDATE deliveries SET recovering_since = failed_at
WHERE status = 'FAILED' AND dismissed_at IS NULL AND EXISTS (
  SELECT FROM delivery_attempts WHERE session_id = deliveries.session_id AND number = deliveries.attempts
    AND (http_status IS NULL OR http_status IN (408, 429) OR http_status >= 500));
