-- AlterTable
ALTER TABLE "clients" ADD COLUMN     "allow_ips" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "channel" TEXT,
ADD COLUMN     "expires_at" TIMESTAMPTZ(3),
ADD COLUMN     "previous_key_ends_at" TIMESTAMPTZ(3),
ADD COLUMN     "previous_key_hash" TEXT,
ADD COLUMN     "previous_signing_secret" TEXT,
ADD COLUMN     "public_key" JSONB,
ADD COLUMN     "rate_limit" TEXT NOT NULL DEFAULT '100/1s',
ADD COLUMN     "require_signature" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "idempotency_keys" ADD COLUMN     "rights" JSONB;

-- AlterTable
ALTER TABLE "tasks" ADD COLUMN     "channel" TEXT;

-- CreateTable
CREATE TABLE "server_keys" (
    "use" TEXT NOT NULL,
    "public_key" JSONB NOT NULL,
    "private_key" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "server_keys_pkey" PRIMARY KEY ("use")
);

-- CreateTable
CREATE TABLE "nonces" (
    "key" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "nonces_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "request_logs" (
    "id" TEXT NOT NULL,
    "request_id" TEXT NOT NULL,
    "caller_id" TEXT,
    "caller" JSONB,
    "channel" TEXT,
    "address" TEXT,
    "door" TEXT NOT NULL,
    "method" TEXT NOT NULL,
    "path" TEXT NOT NULL,
    "procedure" TEXT,
    "status" INTEGER NOT NULL,
    "duration_ms" DOUBLE PRECISION NOT NULL,
    "error" JSONB,
    "input" JSONB,
    "output" JSONB,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "request_logs_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "nonces_expires_at_idx" ON "nonces"("expires_at");

-- CreateIndex
CREATE INDEX "request_logs_created_at_id_idx" ON "request_logs"("created_at", "id");

-- CreateIndex
CREATE INDEX "request_logs_caller_id_created_at_id_idx" ON "request_logs"("caller_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "request_logs_request_id_idx" ON "request_logs"("request_id");

-- CreateIndex
CREATE UNIQUE INDEX "clients_previous_key_hash_key" ON "clients"("previous_key_hash");
