CREATE TABLE "session_traces" (
	"session_id" uuid PRIMARY KEY NOT NULL,
	"creation" jsonb,
	"ending" jsonb
);
