import pg from 'pg'
import { to as copyTo } from 'pg-copy-streams'

export interface Table {
  name: string
  columns: string[]
}

/** The tables, sequences and rows of a schema. */
export interface SchemaContents {
  tables: Table[]
  sequences: { name: string; next: string }[]
  /** In COPY's text format, which every version of PostgreSQL reads. To be read in the order of `tables`. */
  readRows: (table: Table) => AsyncIterable<Buffer>
}

/** Makes values round-trip exactly, whatever the defaults of the two servers. `withSession` has set those of times. */
export const SET_PORTABLE_FORMATS = `
  SET client_encoding = 'UTF8'; SET extra_float_digits = 3; SET bytea_output = 'hex'; SET row_security = off;
  SET search_path = public`

const NOT_IN_EXTENSION = `NOT EXISTS (
  SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype = 'e')`

export const qualifyName = (schema: string, { name }: { name: string }): string =>
  `${pg.escapeIdentifier(schema)}.${pg.escapeIdentifier(name)}`

export const formatColumns = ({ columns }: Table): string => columns.map(pg.escapeIdentifier).join()

/** Reads the system catalog, so that tables and columns added later are included automatically. */
async function listTables(client: pg.Client, schema: string): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns
     FROM pg_class c JOIN pg_attribute ON attrelid = c.oid
     WHERE relnamespace = $1::regnamespace AND relkind IN ('r', 'p') AND NOT relispartition AND ${NOT_IN_EXTENSION}
       AND relname <> '_prisma_migrations' AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     GROUP BY 1 ORDER BY 1`,
    [schema],
  )
  return rows
}

/** Sequences ignore snapshots. Read after the snapshot is taken, each is past every value that the snapshot uses. */
async function listSequences(client: pg.Client, schema: string): Promise<SchemaContents['sequences']> {
  const { rows } = await client.query<{ name: string }>(
    `SELECT relname AS name FROM pg_class c
     WHERE relnamespace = $1::regnamespace AND relkind = 'S' AND ${NOT_IN_EXTENSION} ORDER BY 1`,
    [schema],
  )
  const sequences = []
  for (const sequence of rows) {
    const state = await client.query<{ name: string; next: string }>(
      `SELECT $1::text AS name, (last_value + is_called::int)::text AS next FROM ${qualifyName(schema, sequence)}`,
      [sequence.name],
    )
    sequences.push(...state.rows)
  }
  return sequences
}

export async function readContents(client: pg.Client, schema: string): Promise<SchemaContents> {
  return {
    tables: await listTables(client, schema),
    sequences: await listSequences(client, schema),
    readRows: (table) =>
      client.query(
        copyTo(`COPY (SELECT ${formatColumns(table)} FROM ${qualifyName(schema, table)}) TO STDOUT`),
      ),
  }
}
