CREATE TABLE "hourly_counts" (
	"profile_id" uuid NOT NULL,
	"hour" timestamp with time zone NOT NULL,
	"results" integer NOT NULL,
	"failures" integer NOT NULL,
	CONSTRAINT "hourly_counts_profile_id_hour_pk" PRIMARY KEY("profile_id","hour")
);
--> statement-breakpoint
CREATE TABLE "refusals" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "refusals_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"occurred_at" timestamp with time zone NOT NULL,
	"profile_id" uuid,
	"issuer" text,
	"status" integer NOT NULL,
	"error" text NOT NULL,
	"cause" text NOT NULL,
	"instance_id" text,
	"user_email" text,
	"conflict_session_id" uuid,
	"request_id" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "task_marks" (
	"task" text PRIMARY KEY NOT NULL,
	"done_until" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "certificate_expiries" (
	"profile_id" uuid NOT NULL,
	"field" text NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	CONSTRAINT "certificate_expiries_profile_id_field_pk" PRIMARY KEY("profile_id","field")
);
--> statement-breakpoint
CREATE TABLE "key_failures" (
	"issuer" text PRIMARY KEY NOT NULL,
	"failed_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "notice_messages" (
	"notice_id" bigint NOT NULL,
	"channel" text NOT NULL,
	"told" text DEFAULT 'NOTHING' NOT NULL,
	"failures" integer DEFAULT 0 NOT NULL,
	"due_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "notice_messages_notice_id_channel_pk" PRIMARY KEY("notice_id","channel")
);
--> statement-breakpoint
CREATE TABLE "notice_reads" (
	"notice_id" bigint NOT NULL,
	"operator" text NOT NULL,
	CONSTRAINT "notice_reads_notice_id_operator_pk" PRIMARY KEY("notice_id","operator")
);
--> statement-breakpoint
CREATE TABLE "notices" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "notices_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"kind" text NOT NULL,
	"subject" text NOT NULL,
	"profile_id" uuid,
	"facts" jsonb NOT NULL,
	"opened_at" timestamp with time zone DEFAULT now() NOT NULL,
	"resolved_at" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "profile_versions" (
	"profile_id" uuid NOT NULL,
	"version" integer NOT NULL,
	"settings" jsonb NOT NULL,
	"changed_secrets" text[] DEFAULT '{}' NOT NULL,
	"restored_from" integer,
	"action" text NOT NULL,
	"actor_subject" text,
	"actor_email" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "profile_versions_profile_id_version_pk" PRIMARY KEY("profile_id","version")
);
--> statement-breakpoint
ALTER TABLE "draft_cases" ADD COLUMN "given_up" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "draft_saved_at" timestamp with time zone;--> statement-breakpoint
CREATE INDEX "refusals_of_profile" ON "refusals" USING btree ("profile_id","status","id");--> statement-breakpoint
CREATE INDEX "refusals_of_instance" ON "refusals" USING btree ("instance_id");--> statement-breakpoint
CREATE INDEX "refusals_of_request" ON "refusals" USING btree ("request_id");--> statement-breakpoint
CREATE INDEX "notice_messages_unfinished" ON "notice_messages" USING btree ("channel") WHERE told <> 'RESOLVED';--> statement-breakpoint
CREATE UNIQUE INDEX "notices_open" ON "notices" USING btree ("kind","subject") WHERE resolved_at is null;--> statement-breakpoint
CREATE INDEX "notices_of_profile" ON "notices" USING btree ("profile_id","id");--> statement-breakpoint
CREATE INDEX "notices_resolved" ON "notices" USING btree ("resolved_at");--> statement-breakpoint
CREATE INDEX "profile_versions_by_time" ON "profile_versions" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "audit_events_of_request" ON "audit_events" USING btree ("request_id");--> statement-breakpoint
CREATE INDEX "audit_events_of_subject" ON "audit_events" USING btree ("actor_subject");--> statement-breakpoint
CREATE INDEX "audit_events_of_email" ON "audit_events" USING btree (lower(actor_email));--> statement-breakpoint
CREATE INDEX "audit_events_by_time" ON "audit_events" USING btree ("occurred_at");--> statement-breakpoint
CREATE INDEX "delivery_attempts_failed" ON "delivery_attempts" USING btree ("started_at") WHERE cause is not null or http_status >= 300;--> statement-breakpoint
CREATE INDEX "sessions_by_time" ON "sessions" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "sessions_of_profile" ON "sessions" USING btree ("profile_id","created_at");--> statement-breakpoint
CREATE INDEX "sessions_of_instance" ON "sessions" USING btree ("instance_id");--> statement-breakpoint
CREATE INDEX "sessions_of_subject" ON "sessions" USING btree ("owner_subject");--> statement-breakpoint
CREATE INDEX "sessions_of_email" ON "sessions" USING btree (lower(owner_email));--> statement-breakpoint
-- Each profile's history begins with the version that it has now.
INSERT INTO profile_versions (profile_id, version, settings, created_at, action, actor_subject, actor_email)
SELECT id, version, settings, updated_at, coalesce(action, 'profile.changed'), actor_subject, actor_email
FROM profiles LEFT JOIN (
  SELECT DISTINCT ON (profile_id) profile_id, action, actor_subject, actor_email FROM audit_events
  WHERE action IN ('profile.created', 'profile.changed', 'profile.secret-staged', 'profile.secret-promoted')
  ORDER BY profile_id, id DESC
) AS last_change ON profile_id = id;--> statement-breakpoint
UPDATE draft_cases SET given_up = true FROM sessions WHERE sessions.id = session_id AND status = 'CANCELLED';
