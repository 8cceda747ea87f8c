CREATE UNLOGGED TABLE "connector_messages" (
	"id" uuid PRIMARY KEY NOT NULL,
	"profile_id" uuid NOT NULL,
	"request" "bytea" NOT NULL,
	"body_bytes" integer NOT NULL,
	"take_by" timestamp with time zone NOT NULL,
	"taken" boolean DEFAULT false NOT NULL,
	"deadline" timestamp with time zone NOT NULL,
	"answer" "bytea"
);
--> statement-breakpoint
CREATE TABLE "connector_tokens" (
	"token_hash" "bytea" PRIMARY KEY NOT NULL,
	"profile_id" uuid NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"replaced_at" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "connectors" (
	"profile_id" uuid PRIMARY KEY NOT NULL,
	"last_seen_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE INDEX "connector_tokens_of_profile" ON "connector_tokens" USING btree ("profile_id");