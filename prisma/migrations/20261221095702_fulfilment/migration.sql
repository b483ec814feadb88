-- CreateEnum
CREATE TYPE "tracking_status" AS ENUM ('PRE_TRANSIT', 'IN_TRANSIT', 'OUT_FOR_DELIVERY', 'DELIVERED', 'FAILURE', 'UNKNOWN');

-- CreateEnum
CREATE TYPE "payment_kind" AS ENUM ('PAYMENT', 'REFUND');

-- AlterEnum
-- This migration adds more than one value to an enum.
-- With PostgreSQL versions 11 and earlier, this is not possible
-- in a single migration. This can be worked around by creating
-- multiple migrations, each migration adding only one value to
-- the enum.


ALTER TYPE "movement_kind" ADD VALUE 'VOID';
ALTER TYPE "movement_kind" ADD VALUE 'RETURN';
ALTER TYPE "movement_kind" ADD VALUE 'TRANSFER';

-- AlterTable
ALTER TABLE "order_items" ADD COLUMN     "cancelled_quantity" INTEGER NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "orders" ADD COLUMN     "erased_at" TIMESTAMPTZ(3),
ADD COLUMN     "paid_amount" DECIMAL(26,4) NOT NULL DEFAULT 0,
ADD COLUMN     "refunded_amount" DECIMAL(26,4) NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "skus" ADD COLUMN     "barcode" TEXT,
ADD COLUMN     "low_stock_level" INTEGER;

-- CreateTable
CREATE TABLE "locations" (
    "warehouse_code" TEXT NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "locations_pkey" PRIMARY KEY ("warehouse_code","code")
);

-- CreateTable
CREATE TABLE "stock_transfers" (
    "id" TEXT NOT NULL,
    "sku_id" TEXT NOT NULL,
    "from_warehouse" TEXT NOT NULL,
    "to_warehouse" TEXT NOT NULL,
    "quantity" INTEGER NOT NULL,
    "reason" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "stock_transfers_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "shipments" (
    "id" TEXT NOT NULL,
    "order_id" TEXT NOT NULL,
    "carrier" TEXT NOT NULL,
    "tracking_number" TEXT NOT NULL,
    "items" JSONB NOT NULL,
    "tracking_status" "tracking_status",
    "checked_at" TIMESTAMPTZ(3),
    "poll_at" TIMESTAMPTZ(3),
    "poll_failed" BOOLEAN NOT NULL DEFAULT false,
    "voided_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "shipments_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "tracking_events" (
    "id" TEXT NOT NULL,
    "shipment_id" TEXT NOT NULL,
    "status" "tracking_status" NOT NULL,
    "description" TEXT NOT NULL,
    "location" TEXT,
    "occurred_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "tracking_events_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "carrier_states" (
    "carrier" TEXT NOT NULL,
    "next_call_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "quota_day" DATE NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "calls_that_day" INTEGER NOT NULL DEFAULT 0,
    "down_since" TIMESTAMPTZ(3),

    CONSTRAINT "carrier_states_pkey" PRIMARY KEY ("carrier")
);

-- CreateTable
CREATE TABLE "returns" (
    "id" TEXT NOT NULL,
    "order_id" TEXT NOT NULL,
    "items" JSONB NOT NULL,
    "restock" BOOLEAN NOT NULL,
    "refund_amount" DECIMAL(26,4),
    "reason" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "returns_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "payments" (
    "id" TEXT NOT NULL,
    "order_id" TEXT NOT NULL,
    "kind" "payment_kind" NOT NULL,
    "amount" DECIMAL(26,4) NOT NULL,
    "reference" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "payments_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "invitations" (
    "id" TEXT NOT NULL,
    "token_hash" TEXT NOT NULL,
    "email" TEXT,
    "role" "role" NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "invitations_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "sign_in_attempts" (
    "key" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "sign_in_attempts_pkey" PRIMARY KEY ("key")
);

-- CreateIndex
CREATE INDEX "stock_transfers_created_at_id_idx" ON "stock_transfers"("created_at", "id");

-- CreateIndex
CREATE INDEX "shipments_order_id_idx" ON "shipments"("order_id");

-- CreateIndex
CREATE INDEX "shipments_tracking_number_idx" ON "shipments"("tracking_number");

-- CreateIndex
CREATE INDEX "shipments_carrier_poll_at_idx" ON "shipments"("carrier", "poll_at");

-- CreateIndex
CREATE INDEX "shipments_created_at_id_idx" ON "shipments"("created_at", "id");

-- CreateIndex
CREATE UNIQUE INDEX "tracking_events_shipment_id_occurred_at_status_description_key" ON "tracking_events"("shipment_id", "occurred_at", "status", "description");

-- CreateIndex
CREATE INDEX "returns_order_id_idx" ON "returns"("order_id");

-- CreateIndex
CREATE INDEX "payments_order_id_idx" ON "payments"("order_id");

-- CreateIndex
CREATE UNIQUE INDEX "invitations_token_hash_key" ON "invitations"("token_hash");

-- CreateIndex
CREATE INDEX "skus_barcode_idx" ON "skus"("barcode");

-- AddForeignKey
ALTER TABLE "locations" ADD CONSTRAINT "locations_warehouse_code_fkey" FOREIGN KEY ("warehouse_code") REFERENCES "warehouses"("code") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "shipments" ADD CONSTRAINT "shipments_order_id_fkey" FOREIGN KEY ("order_id") REFERENCES "orders"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tracking_events" ADD CONSTRAINT "tracking_events_shipment_id_fkey" FOREIGN KEY ("shipment_id") REFERENCES "shipments"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "returns" ADD CONSTRAINT "returns_order_id_fkey" FOREIGN KEY ("order_id") REFERENCES "orders"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payments" ADD CONSTRAINT "payments_order_id_fkey" FOREIGN KEY ("order_id") REFERENCES "orders"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- Orders and bins from before this migration.
UPDATE "order_items" i SET "cancelled_quantity" = i."quantity" - i."shipped_quantity"
  FROM "orders" o WHERE o."id" = i."order_id" AND o."status" = 'CANCELLED';
INSERT INTO "locations" ("warehouse_code", "code")
  SELECT DISTINCT "warehouse_code", "location" FROM "stock_levels" WHERE "location" IS NOT NULL;

ALTER TABLE "order_items" ADD CONSTRAINT "order_items_cancelled_within_unshipped"
  CHECK (0 <= "cancelled_quantity" AND "shipped_quantity" + "cancelled_quantity" <= "quantity");
ALTER TABLE "payments" ADD CONSTRAINT "payments_amount_positive" CHECK ("amount" > 0);
