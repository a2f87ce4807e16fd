CREATE TABLE "pack_versions" (
	"pack_id" text NOT NULL,
	"revision" integer NOT NULL,
	"pack" json NOT NULL,
	"saved_at" timestamp with time zone NOT NULL,
	"deleted_at" timestamp with time zone,
	CONSTRAINT "pack_versions_pack_id_revision_pk" PRIMARY KEY("pack_id","revision")
);
--> statement-breakpoint
CREATE TABLE "fleet_counter" (
	"id" integer PRIMARY KEY DEFAULT 1 NOT NULL,
	"change" integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE "fleet_removals" (
	"ship_id" uuid PRIMARY KEY NOT NULL,
	"change" integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE "fleet_ship_versions" (
	"ship_id" uuid NOT NULL,
	"revision" integer NOT NULL,
	"ship" json NOT NULL,
	"source" text,
	"saved_at" timestamp with time zone NOT NULL,
	CONSTRAINT "fleet_ship_versions_ship_id_revision_pk" PRIMARY KEY("ship_id","revision")
);
--> statement-breakpoint
CREATE TABLE "fleet_ships" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"key" text NOT NULL,
	"name" text NOT NULL,
	"name_key" text NOT NULL,
	"ship" json NOT NULL,
	"revision" integer DEFAULT 1 NOT NULL,
	"source" text,
	"change" integer NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "fleet_ships_key_unique" UNIQUE("key")
);
--> statement-breakpoint
CREATE TABLE "import_jobs" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"kind" text NOT NULL,
	"files" json NOT NULL,
	"state" text DEFAULT 'running' NOT NULL,
	"stage" text DEFAULT 'reading' NOT NULL,
	"fraction" real DEFAULT 0 NOT NULL,
	"report" json,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "mrv_publications" (
	"year" integer PRIMARY KEY NOT NULL,
	"file_name" text NOT NULL,
	"sha256" text NOT NULL,
	"ships" integer NOT NULL,
	"publication" json NOT NULL,
	"imported_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "staged_ships" (
	"import_id" uuid NOT NULL,
	"id" uuid NOT NULL,
	"key" text NOT NULL,
	"name" text NOT NULL,
	"name_key" text NOT NULL,
	"ship" json NOT NULL,
	"revision" integer NOT NULL
);
--> statement-breakpoint
ALTER TABLE "fleet_ship_versions" ADD CONSTRAINT "fleet_ship_versions_ship_id_fleet_ships_id_fk" FOREIGN KEY ("ship_id") REFERENCES "public"."fleet_ships"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "fleet_ships_by_name" ON "fleet_ships" USING btree ("name_key");--> statement-breakpoint
CREATE INDEX "fleet_ships_by_change" ON "fleet_ships" USING btree ("change","id");