-- AlterEnum
ALTER TYPE "task_type" ADD VALUE 'EXPORT';

-- AlterTable
ALTER TABLE "tasks" ADD COLUMN     "dry_run" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "preview" JSONB;

-- CreateTable
CREATE TABLE "import_mappings" (
    "kind" "task_kind" NOT NULL,
    "header_digest" TEXT NOT NULL,
    "mapping" JSONB NOT NULL,

    CONSTRAINT "import_mappings_pkey" PRIMARY KEY ("kind","header_digest")
);
