import { Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type pg from 'pg'
import { from as copyFrom } from 'pg-copy-streams'
import { columnsOf, type Contents, qualified } from './contents.ts'

/**
 * Replaces what the tables and sequences named in `own` hold, in the caller's transaction and with no more than their owner's
 * rights. The rows of other tables are passed over.
 */
export async function fill(
  client: pg.Client,
  schema: string,
  contents: Contents,
  own: Set<string>,
): Promise<void> {
  const names = contents.tables.filter(({ name }) => own.has(name)).map((table) => qualified(schema, table))

  // Checking a foreign key once, at the end, is far quicker than for each row, and lets tables come in any order.
  const { rows: keys } = await client.query<{ lift: string; impose: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS lift,
            format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS impose
     FROM pg_constraint
     WHERE contype = 'f' AND conparentid = 0 AND (conrelid = ANY($1::regclass[]) OR confrelid = ANY($1::regclass[]))`,
    [names],
  )
  for (const { lift } of keys) await client.query(lift)
  for (const name of names) await client.query(`ALTER TABLE ${name} DISABLE TRIGGER USER`)
  await client.query(`TRUNCATE ${names.join()}`)

  for (const table of contents.tables) {
    const into = own.has(table.name)
      ? client.query(copyFrom(`COPY ${qualified(schema, table)} (${columnsOf(table)}) FROM STDIN`))
      : new Writable({ write: (_chunk, _encoding, done) => done() })
    await pipeline(contents.rowsOf(table), into)
  }

  for (const name of names) await client.query(`ALTER TABLE ${name} ENABLE TRIGGER USER; ANALYZE ${name}`)
  for (const { impose } of keys) await client.query(impose)
  // Unlike `setval`, this is rolled back with its transaction.
  for (const sequence of contents.sequences.filter(({ name }) => own.has(name)))
    await client.query(`ALTER SEQUENCE ${qualified(schema, sequence)} RESTART WITH ${BigInt(sequence.next)}`)
}
