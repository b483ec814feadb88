-- `fold_for_search` gives the form in which text is searched: lower case, without accents, and with ordinary letters for
-- full-width ones and ligatures. It uses no locale, ICU or extension, so every server gives the same result.
-- This file is ASCII, so that a database in any encoding can read it.
DO $migration$
DECLARE
  capitals text;
  smalls text;
BEGIN
  -- `normalize` needs UTF-8. Any other database ignores case as far as its locale does, and keeps accents.
  IF getdatabaseencoding() <> 'UTF8' THEN
    CREATE FUNCTION "fold_for_search"(value text) RETURNS text
      LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN lower(value);
    RETURN;
  END IF;

  -- The capitals beyond ASCII that are left once accents are gone, and how far each is from its small letter.
  SELECT string_agg(chr(code), '' ORDER BY code), string_agg(chr(code + distance), '' ORDER BY code)
  INTO capitals, smalls
  FROM (VALUES
    (x'014A', x'014A', 1, 1),                              -- eng
    (x'0181', x'0181', 1, 210), (x'0186', x'0186', 1, 206), -- letters of African languages
    (x'018A', x'018A', 1, 205), (x'0190', x'0190', 1, 203), (x'0198', x'0198', 1, 1),
    (x'0391', x'03A1', 1, 32), (x'03A3', x'03A9', 1, 32),  -- Greek
    (x'03C2', x'03C2', 1, 1),                              -- final sigma
    (x'0402', x'040F', 1, 80), (x'0410', x'042F', 1, 32),  -- Cyrillic
    (x'0460', x'0480', 2, 1), (x'048A', x'04BE', 2, 1), (x'04C0', x'04C0', 1, 15),
    (x'04C3', x'04CD', 2, 1), (x'04D4', x'052E', 2, 1),
    (x'0531', x'0556', 1, 48),                             -- Armenian
    (x'1C90', x'1CBA', 1, -3008)                           -- Georgian
  ) AS ranges (first, last, step, distance), generate_series(first::int, last::int, step) AS code;

  EXECUTE format($function$
    CREATE FUNCTION "fold_for_search"(value text) RETURNS text LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
    BEGIN
      IF octet_length(value) > length(value) THEN
        -- Accents, Hebrew and Arabic vowel marks, and invisible characters.
        value := regexp_replace(normalize(value, NFKD),
          '[\u0300-\u036F\u05B0-\u05BC\u064B-\u0652\u00AD\u200B-\u200F\u202A-\u202E\uFE00-\uFE0F\uFEFF]', '', 'g');
      END IF;

      IF octet_length(value) > length(value) THEN
        -- Letters that Unicode does not take apart: sharp s, ae, oe and thorn.
        value := replace(replace(value, U&'\00DF', 'ss'), U&'\1E9E', 'ss');
        value := replace(replace(value, U&'\00E6', 'ae'), U&'\00C6', 'ae');
        value := replace(replace(value, U&'\0153', 'oe'), U&'\0152', 'oe');
        value := replace(replace(value, U&'\00FE', 'th'), U&'\00DE', 'th');
        -- o, l, d, h and t with a stroke, eth, schwa and dotless i; then apostrophes and dashes.
        value := translate(value,
          U&'\00D8\00F8\0141\0142\0110\0111\0126\0127\0166\0167\00D0\00F0\018F\0259\0131\2018\2019\02BC\2010\2013\2014\2212',
          'oollddhhttddeei''''''----');
        IF value ~ '[\u014A-\u1CBA]' THEN
          value := translate(value, %L, %L);
        END IF;
        -- Puts Hangul syllables and voiced kana together again.
        value := normalize(value, NFC);
        -- Chinese, Japanese and Korean names are written with or without a space or a dot between their parts.
        value := regexp_replace(value,
          '([\u3041-\u30FA\u30FC-\u9FFF\uAC00-\uD7A3\U00020000-\U0003FFFF])[ \u00B7\u2022\u30FB]+(?=[\u3041-\u9FFF\uAC00-\uD7A3\U00020000-\U0003FFFF])',
          '\1', 'g');
      END IF;

      RETURN lower(value COLLATE "C");
    END $$
  $function$, capitals, smalls);
END $migration$;

-- Generated columns fill themselves for existing rows, follow every edit and erasure, and are left out of backups.
-- A line feed parts the fields, so that a search does not match the end of one and the start of the next.
ALTER TABLE "orders"
  ADD COLUMN "search_text" TEXT NOT NULL GENERATED ALWAYS AS (
    "fold_for_search"(coalesce("external_id", '') || E'\n' || coalesce("customer_id", ''))
  ) STORED,
  ADD COLUMN "pii_search_text" TEXT NOT NULL GENERATED ALWAYS AS (
    "fold_for_search"(coalesce("shipping_address" ->> 'name', '')) || E'\n' ||
    "fold_for_search"(coalesce("email", '') || E'\n' || coalesce("shipping_address" ->> 'phone', '')) || E'\n' ||
    regexp_replace("fold_for_search"(coalesce("shipping_address" ->> 'phone', '')), '[^0-9]+', '', 'g')
  ) STORED;

ALTER TABLE "products"
  ADD COLUMN "search_text" TEXT NOT NULL GENERATED ALWAYS AS ("fold_for_search"("name")) STORED;

ALTER TABLE "skus"
  ADD COLUMN "search_id" TEXT NOT NULL GENERATED ALWAYS AS ("fold_for_search"("sku_id")) STORED,
  ADD COLUMN "search_text" TEXT NOT NULL GENERATED ALWAYS AS (
    "fold_for_search"("sku_id" || E'\n' || "name" || E'\n' || coalesce("barcode", ''))
  ) STORED;
