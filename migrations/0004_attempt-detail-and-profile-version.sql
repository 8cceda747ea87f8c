ALTER TABLE "deliveries" ADD COLUMN "profile_version" integer;--> statement-breakpoint
ALTER TABLE "delivery_attempts" ADD COLUMN "detail" text;