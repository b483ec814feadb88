import pg from 'pg'
import { to as copyTo } from 'pg-copy-streams'

export interface Table {
  name: string
  columns: string[]
}

/** All that a schema holds. */
export interface Contents {
  tables: Table[]
  sequences: { name: string; next: string }[]
  /** In COPY's text format, which every version of PostgreSQL reads. To be read in the order of `tables`. */
  rowsOf: (table: Table) => AsyncIterable<Buffer>
}

/** So that values are written in full and read back the same, whatever the two servers' defaults. */
export const PORTABLE = `
  SET client_encoding = 'UTF8'; SET DateStyle = 'ISO, YMD'; SET IntervalStyle = 'postgres'; SET TimeZone = 'UTC';
  SET extra_float_digits = 3; SET bytea_output = 'hex'; SET row_security = off; SET search_path = public`

const OF_NO_EXTENSION = `NOT EXISTS (
  SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype = 'e')`

export const qualified = (schema: string, { name }: { name: string }): string =>
  `${pg.escapeIdentifier(schema)}.${pg.escapeIdentifier(name)}`

export const columnsOf = ({ columns }: Table): string => columns.map(pg.escapeIdentifier).join()

/** From the catalogue, so that no later table or column can be forgotten. */
async function tablesOf(client: pg.Client, schema: string): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns
     FROM pg_class c JOIN pg_attribute ON attrelid = c.oid
     WHERE relnamespace = $1::regnamespace AND relkind IN ('r', 'p') AND NOT relispartition AND ${OF_NO_EXTENSION}
       AND relname <> '_prisma_migrations' AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     GROUP BY 1 ORDER BY 1`,
    [schema],
  )
  return rows
}

/** A sequence knows no snapshot. Read after one was taken, it is past every value in it. */
async function sequencesOf(client: pg.Client, schema: string): Promise<Contents['sequences']> {
  const { rows } = await client.query<{ name: string }>(
    `SELECT relname AS name FROM pg_class c
     WHERE relnamespace = $1::regnamespace AND relkind = 'S' AND ${OF_NO_EXTENSION} ORDER BY 1`,
    [schema],
  )
  const sequences = []
  for (const sequence of rows) {
    const state = await client.query<{ name: string; next: string }>(
      `SELECT $1::text AS name, (last_value + is_called::int)::text AS next FROM ${qualified(schema, sequence)}`,
      [sequence.name],
    )
    sequences.push(...state.rows)
  }
  return sequences
}

export async function contentsOf(client: pg.Client, schema: string): Promise<Contents> {
  return {
    tables: await tablesOf(client, schema),
    sequences: await sequencesOf(client, schema),
    rowsOf: (table) =>
      client.query(copyTo(`COPY (SELECT ${columnsOf(table)} FROM ${qualified(schema, table)}) TO STDOUT`)),
  }
}
