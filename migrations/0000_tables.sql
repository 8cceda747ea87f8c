CREATE TABLE "audit_events" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "audit_events_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"occurred_at" timestamp with time zone DEFAULT now() NOT NULL,
	"action" text NOT NULL,
	"actor_type" text NOT NULL,
	"actor_subject" text,
	"actor_email" text,
	"profile_id" uuid,
	"session_id" uuid,
	"request_id" text NOT NULL,
	"detail" jsonb
);
--> statement-breakpoint
CREATE TABLE "catalogues" (
	"kind" text NOT NULL,
	"edition" text NOT NULL,
	"language" text NOT NULL,
	"valid_from" date NOT NULL,
	"valid_to" date,
	"digest" text NOT NULL,
	"code_count" integer NOT NULL,
	"content" "bytea" NOT NULL,
	"loaded_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "catalogues_kind_edition_language_pk" PRIMARY KEY("kind","edition","language")
);
--> statement-breakpoint
CREATE TABLE "deliveries" (
	"session_id" uuid PRIMARY KEY NOT NULL,
	"position" bigint GENERATED ALWAYS AS IDENTITY (sequence name "deliveries_position_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"profile_id" uuid NOT NULL,
	"instance_id" text NOT NULL,
	"event_type" text NOT NULL,
	"status" text DEFAULT 'PENDING' NOT NULL,
	"body_bytes" integer NOT NULL,
	"attempts" integer DEFAULT 0 NOT NULL,
	"failures" integer DEFAULT 0 NOT NULL,
	"held_because" text,
	"request_id" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"next_attempt_at" timestamp with time zone DEFAULT now(),
	"delivered_at" timestamp with time zone,
	"failed_at" timestamp with time zone,
	"dismissed_at" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "delivery_attempts" (
	"session_id" uuid NOT NULL,
	"number" integer NOT NULL,
	"started_at" timestamp with time zone NOT NULL,
	"duration_ms" integer NOT NULL,
	"http_status" integer,
	"cause" text,
	"next_attempt_at" timestamp with time zone,
	"reply" "bytea",
	CONSTRAINT "delivery_attempts_session_id_number_pk" PRIMARY KEY("session_id","number")
);
--> statement-breakpoint
CREATE TABLE "delivery_leases" (
	"profile_id" uuid NOT NULL,
	"slot" integer NOT NULL,
	"instance_id" text NOT NULL,
	"session_id" uuid NOT NULL,
	"token" uuid NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	CONSTRAINT "delivery_leases_profile_id_slot_pk" PRIMARY KEY("profile_id","slot")
);
--> statement-breakpoint
CREATE TABLE "profiles" (
	"id" uuid PRIMARY KEY NOT NULL,
	"issuer" text NOT NULL,
	"settings" jsonb NOT NULL,
	"secrets" "bytea" NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"deleted_at" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "documents" (
	"session_id" uuid NOT NULL,
	"kind" text NOT NULL,
	"content" "bytea" NOT NULL,
	CONSTRAINT "documents_session_id_kind_pk" PRIMARY KEY("session_id","kind")
);
--> statement-breakpoint
CREATE TABLE "draft_cases" (
	"session_id" uuid NOT NULL,
	"case_index" integer NOT NULL,
	"revision" integer NOT NULL,
	"chars" integer NOT NULL,
	"content" "bytea" NOT NULL,
	CONSTRAINT "draft_cases_session_id_case_index_pk" PRIMARY KEY("session_id","case_index")
);
--> statement-breakpoint
CREATE TABLE "sessions" (
	"id" uuid PRIMARY KEY NOT NULL,
	"profile_id" uuid NOT NULL,
	"instance_id" text NOT NULL,
	"owner_subject" text NOT NULL,
	"owner_email" text NOT NULL,
	"source" text NOT NULL,
	"read_only" boolean NOT NULL,
	"view_of" uuid,
	"status" text DEFAULT 'ACTIVE' NOT NULL,
	"summary" "bytea",
	"document_chars" integer NOT NULL,
	"launch_hash" "bytea" NOT NULL,
	"launch_number" integer DEFAULT 1 NOT NULL,
	"launch_issued_at" timestamp with time zone DEFAULT now() NOT NULL,
	"launch_used" boolean DEFAULT false NOT NULL,
	"draft_revision" integer DEFAULT 0 NOT NULL,
	"uncollected" boolean DEFAULT false NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	"ended_at" timestamp with time zone,
	"erased_at" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "sign_in_attempts" (
	"state" uuid PRIMARY KEY NOT NULL,
	"session_id" uuid NOT NULL,
	"content" "bytea" NOT NULL,
	"expires_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "sign_in_codes" (
	"code_hash" "bytea" PRIMARY KEY NOT NULL,
	"sign_in_id" uuid NOT NULL,
	"launch_number" integer NOT NULL,
	"expires_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "sign_ins" (
	"id" uuid NOT NULL,
	"session_id" uuid NOT NULL,
	"issuer" text NOT NULL,
	"client_id" text NOT NULL,
	"provider_subject" text NOT NULL,
	"provider_session" text NOT NULL,
	"role" text NOT NULL,
	"tokens" "bytea" NOT NULL,
	"valid_until" timestamp with time zone NOT NULL,
	"refresh_at" timestamp with time zone NOT NULL,
	"refreshing" boolean DEFAULT false NOT NULL,
	"turn" integer DEFAULT 0 NOT NULL,
	CONSTRAINT "sign_ins_session_id_provider_session_pk" PRIMARY KEY("session_id","provider_session")
);
--> statement-breakpoint
CREATE INDEX "audit_events_of_profile" ON "audit_events" USING btree ("profile_id","id");--> statement-breakpoint
CREATE INDEX "audit_events_of_action" ON "audit_events" USING btree ("action","id");--> statement-breakpoint
CREATE INDEX "audit_events_of_session" ON "audit_events" USING btree ("session_id");--> statement-breakpoint
CREATE INDEX "deliveries_position" ON "deliveries" USING btree ("position");--> statement-breakpoint
CREATE INDEX "deliveries_of_profile" ON "deliveries" USING btree ("profile_id","position");--> statement-breakpoint
CREATE INDEX "deliveries_of_instance" ON "deliveries" USING btree ("instance_id","profile_id","position");--> statement-breakpoint
CREATE INDEX "deliveries_due" ON "deliveries" USING btree ("profile_id","next_attempt_at") WHERE status = 'PENDING';--> statement-breakpoint
CREATE INDEX "deliveries_failed" ON "deliveries" USING btree ("profile_id","position") WHERE status = 'FAILED';--> statement-breakpoint
CREATE INDEX "deliveries_failed_anywhere" ON "deliveries" USING btree ("position") WHERE status = 'FAILED';--> statement-breakpoint
CREATE INDEX "deliveries_last_success" ON "deliveries" USING btree ("profile_id","delivered_at") WHERE delivered_at is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "delivery_leases_instance" ON "delivery_leases" USING btree ("profile_id","instance_id");--> statement-breakpoint
CREATE INDEX "profiles_issuer" ON "profiles" USING btree ("issuer");--> statement-breakpoint
CREATE UNIQUE INDEX "sessions_active_instance" ON "sessions" USING btree ("profile_id","instance_id") WHERE status = 'ACTIVE' and view_of is null;--> statement-breakpoint
CREATE UNIQUE INDEX "sessions_active_dll" ON "sessions" USING btree ("profile_id","owner_subject") WHERE status = 'ACTIVE' and source = 'DLL';--> statement-breakpoint
CREATE INDEX "sessions_expiry" ON "sessions" USING btree ("expires_at") WHERE status = 'ACTIVE';--> statement-breakpoint
CREATE INDEX "sessions_last_completed" ON "sessions" USING btree ("profile_id","owner_subject","ended_at") WHERE status = 'COMPLETED' and erased_at is null;--> statement-breakpoint
CREATE INDEX "sessions_retained" ON "sessions" USING btree ("profile_id","ended_at") WHERE ended_at is not null and erased_at is null;--> statement-breakpoint
CREATE INDEX "sessions_uncollected" ON "sessions" USING btree ("profile_id") WHERE uncollected;--> statement-breakpoint
CREATE INDEX "sign_in_attempts_of_session" ON "sign_in_attempts" USING btree ("session_id");--> statement-breakpoint
CREATE UNIQUE INDEX "sign_ins_id" ON "sign_ins" USING btree ("id");--> statement-breakpoint
CREATE INDEX "sign_ins_at_provider" ON "sign_ins" USING btree ("issuer","client_id");