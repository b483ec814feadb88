import { Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type pg from 'pg'
import { from as copyFrom } from 'pg-copy-streams'
import { formatColumns, qualifyName, type SchemaContents } from './contents.ts'

/**
 * Replaces the contents of the tables and sequences in `ownNames`, and skips the rows of other tables. Runs in the
 * caller's transaction, and needs only the rights of the tables' owner.
 */
export async function loadContents(
  client: pg.Client,
  schema: string,
  contents: SchemaContents,
  ownNames: Set<string>,
): Promise<void> {
  const names = contents.tables
    .filter(({ name }) => ownNames.has(name))
    .map((table) => qualifyName(schema, table))

  // Checking a foreign key once, at the end, is far quicker than for each row, and lets tables come in any order.
  const { rows: keys } = await client.query<{ dropSql: string; addSql: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS "dropSql",
            format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS "addSql"
     FROM pg_constraint
     WHERE contype = 'f' AND conparentid = 0 AND (conrelid = ANY($1::regclass[]) OR confrelid = ANY($1::regclass[]))`,
    [names],
  )
  for (const { dropSql } of keys) await client.query(dropSql)
  for (const name of names) await client.query(`ALTER TABLE ${name} DISABLE TRIGGER USER`)
  await client.query(`TRUNCATE ${names.join()}`)

  for (const table of contents.tables) {
    const into = ownNames.has(table.name)
      ? client.query(copyFrom(`COPY ${qualifyName(schema, table)} (${formatColumns(table)}) FROM STDIN`))
      : new Writable({ write: (_chunk, _encoding, done) => done() })
    await pipeline(contents.readRows(table), into)
  }

  for (const name of names) await client.query(`ALTER TABLE ${name} ENABLE TRIGGER USER; ANALYZE ${name}`)
  for (const { addSql } of keys) await client.query(addSql)
  // Unlike `setval`, this is rolled back with its transaction.
  for (const sequence of contents.sequences.filter(({ name }) => ownNames.has(name)))
    await client.query(
      `ALTER SEQUENCE ${qualifyName(schema, sequence)} RESTART WITH ${BigInt(sequence.next)}`,
    )
}
