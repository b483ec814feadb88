import { sql } from './database.ts'

/** Each table with its columns. */
export async function listTables(url: string): Promise<Record<string, string[]>> {
  const rows = await sql(
    url,
    `SELECT table_name, array_agg(column_name::text) AS columns FROM information_schema.columns
     WHERE table_schema = 'public' AND table_name <> '_prisma_migrations' AND is_generated = 'NEVER' GROUP BY 1`,
  )
  return Object.fromEntries(rows.map((row) => [row.table_name, row.columns.sort()]))
}

/** Every row of these tables and columns, as JSON text that is the same on any server. */
export async function readRows(
  url: string,
  tables: Record<string, string[]>,
): Promise<Record<string, string[]>> {
  const inUtc = `${url}?options=-c%20TimeZone%3DUTC`
  const parts = Object.entries(tables).map(
    ([table, columns]) =>
      `ARRAY(SELECT to_jsonb(r)::text COLLATE "C" FROM (SELECT "${columns.join('", "')}" FROM "${table}") r ORDER BY 1) AS "${table}"`,
  )
  return (await sql(inUtc, `SELECT ${parts.join()}`))[0]
}

export const readAllRows = async (url: string) => readRows(url, await listTables(url))
