-- CreateTable
CREATE TABLE "arrival_lines" (
    "order_id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "sku_id" TEXT,
    "quantity" INTEGER NOT NULL,

    CONSTRAINT "arrival_lines_pkey" PRIMARY KEY ("order_id","position")
);

-- CreateTable
CREATE TABLE "export_pages" (
    "file_id" TEXT NOT NULL,
    "index" INTEGER NOT NULL,
    "order_numbers" INTEGER[],

    CONSTRAINT "export_pages_pkey" PRIMARY KEY ("file_id","index")
);

-- AddForeignKey
ALTER TABLE "arrival_lines" ADD CONSTRAINT "arrival_lines_order_id_fkey" FOREIGN KEY ("order_id") REFERENCES "orders"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "export_pages" ADD CONSTRAINT "export_pages_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "task_files"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- An export's filters and an upload's header may name a buyer, and a task that has ended needs neither.
UPDATE "tasks"
SET "options" = jsonb_build_object('kind', "options"->'kind', 'format', "options"->'format', 'caller', "options"->'caller')
WHERE "type" = 'EXPORT' AND "finished_at" IS NOT NULL;

UPDATE "tasks" SET "layout" = NULL WHERE "layout" IS NOT NULL AND "finished_at" IS NOT NULL;

-- An interrupted export starts again, and nothing records whose orders its partial file holds.
DELETE FROM "task_files" WHERE "task_id" IN (SELECT "id" FROM "tasks" WHERE "type" = 'EXPORT' AND "finished_at" IS NULL);
