DROP INDEX "sessions_expiry";--> statement-breakpoint
CREATE INDEX "sessions_open_by_expiry" ON "sessions" USING btree ("expires_at") WHERE ended_at is null;