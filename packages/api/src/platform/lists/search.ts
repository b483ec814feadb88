// Search that ignores accents and letter case. A table has a generated column of its text in folded form, and the search
// is a plain LIKE on that, which a trigram index can serve. `fold_for_search`, in the migrations, is the rule's one home.
import { definePreparedQuery, type Params, type Queryable } from '@waybill/db'
import { sql } from 'kysely'

const selectFolded = definePreparedQuery(
  (_qb, { text }: Params<{ text: string }>) =>
    sql<{ folded: string }>`SELECT fold_for_search(${text}) AS folded`,
)

/** The text as the search columns hold it. */
export async function foldForSearch(db: Queryable, text: string): Promise<string> {
  const [row] = await selectFolded(db, { text })
  // An accent on its own folds to nothing, which every row would hold.
  return row?.folded.trim() || text
}

/** A filter for text that holds exactly this. Prisma leaves LIKE's wildcards to us. */
export function toSubstringFilter(text: string): { contains: string } {
  return { contains: text.replace(/[\\%_]/g, '\\$&') }
}

/** A filter for rows whose `searchText` holds `q`; without `q`, for all rows. */
export async function toSearchTextFilter(
  db: Queryable,
  q: string | undefined,
): Promise<{ searchText?: { contains: string } }> {
  const text = q?.trim()
  return text ? { searchText: toSubstringFilter(await foldForSearch(db, text)) } : {}
}
