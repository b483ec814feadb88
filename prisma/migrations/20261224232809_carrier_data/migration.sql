ALTER TYPE "tracking_status" ADD VALUE 'RETURNING';
ALTER TYPE "tracking_status" ADD VALUE 'RETURNED';

ALTER TABLE "shipments"
ADD COLUMN "poll_day" DATE,
ADD COLUMN "poll_failures" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN "poll_unmatched" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN "polls_that_day" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN "tracking_expired_at" TIMESTAMPTZ(3),
ADD COLUMN "tracking_source" TEXT;

ALTER TABLE "carrier_states" ADD COLUMN "quota_spent" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "tracking_events"
ADD COLUMN "local_time" TEXT,
ADD COLUMN "source" TEXT;

UPDATE "shipments"
SET "poll_failures" = "poll_failed"::int, "poll_day" = ("checked_at" AT TIME ZONE 'UTC')::date
WHERE "poll_failed" OR "checked_at" IS NOT NULL;

ALTER TABLE "shipments" DROP COLUMN "poll_failed";

-- Events did not record where they came from, and only DHL was polled. An event is DHL's if it was stored by its
-- shipment's last poll or before, and has the shape of a polled one: a text, whole seconds, and one of DHL's statuses.
UPDATE "tracking_events" e
SET "source" = 'DHL'
FROM "shipments" s
WHERE s."id" = e."shipment_id"
  AND e."created_at" <= s."checked_at"
  AND e."description" <> ''
  AND e."occurred_at" = date_trunc('second', e."occurred_at")
  AND e."status" <> 'OUT_FOR_DELIVERY';

UPDATE "shipments"
SET "tracking_source" = 'DHL'
WHERE "id" IN (SELECT "shipment_id" FROM "tracking_events" WHERE "source" = 'DHL');

CREATE INDEX "shipments_tracking_source_idx" ON "shipments"("tracking_source");
