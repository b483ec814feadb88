-- AlterTable
ALTER TABLE "clients" ADD COLUMN     "created_by" JSONB,
ADD COLUMN     "rotated_by" JSONB;

-- AlterTable
ALTER TABLE "invitations" ADD COLUMN     "created_by" JSONB;

-- AlterTable
ALTER TABLE "webhook_endpoints" ADD COLUMN     "created_by" JSONB,
ADD COLUMN     "paused_until" TIMESTAMPTZ(3),
ADD COLUMN     "url_changed_by" JSONB;

-- CreateTable
CREATE TABLE "password_links" (
    "user_id" TEXT NOT NULL,
    "token_hash" TEXT NOT NULL,
    "created_by" JSONB NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "password_links_pkey" PRIMARY KEY ("user_id")
);

-- CreateIndex
CREATE UNIQUE INDEX "password_links_token_hash_key" ON "password_links"("token_hash");

-- AddForeignKey
ALTER TABLE "password_links" ADD CONSTRAINT "password_links_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- The request log names who made what in the last 30 days, which is longer than an invitation lasts.
CREATE TEMPORARY TABLE "logged_callers" AS
SELECT DISTINCT ON ("procedure", "output" ->> 'id') "procedure", "output" ->> 'id' AS "id", "caller"
FROM "request_logs"
WHERE "procedure" IN ('invitations.create', 'clients.create', 'clients.rotateKey', 'webhookEndpoints.create')
  AND "status" < 300
ORDER BY "procedure", "output" ->> 'id', "created_at" DESC;

UPDATE "invitations" t SET "created_by" = l."caller"
FROM "logged_callers" l WHERE l."id" = t."id" AND l."procedure" = 'invitations.create';

UPDATE "clients" t SET "created_by" = l."caller"
FROM "logged_callers" l WHERE l."id" = t."id" AND l."procedure" = 'clients.create';

UPDATE "clients" t SET "rotated_by" = l."caller"
FROM "logged_callers" l WHERE l."id" = t."id" AND l."procedure" = 'clients.rotateKey';

UPDATE "webhook_endpoints" t SET "created_by" = l."caller"
FROM "logged_callers" l WHERE l."id" = t."id" AND l."procedure" = 'webhookEndpoints.create';

DROP TABLE "logged_callers";

-- An invitation works only while whoever made it is an owner.
UPDATE "invitations" SET "expires_at" = least("expires_at", now())
WHERE "created_by" ->> 'type' = 'user'
  AND "created_by" ->> 'id' NOT IN (SELECT "id" FROM "users" WHERE "role" = 'owner');
