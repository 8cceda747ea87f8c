ALTER TABLE "catalogues" ADD COLUMN "index_content" "bytea";--> statement-breakpoint
ALTER TABLE "catalogues" ADD COLUMN "index_digest" text;--> statement-breakpoint
ALTER TABLE "catalogues" ADD COLUMN "term_count" integer DEFAULT 0 NOT NULL;