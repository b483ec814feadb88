ALTER TABLE "warehouses"
  ADD COLUMN "search_text" TEXT NOT NULL GENERATED ALWAYS AS ("fold_for_search"("code" || E'\n' || "name")) STORED;

ALTER TABLE "locations"
  ADD COLUMN "search_text" TEXT NOT NULL GENERATED ALWAYS AS (
    "fold_for_search"("code" || E'\n' || coalesce("name", ''))
  ) STORED;
