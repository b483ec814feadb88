// Everything that a database holds, as text that a test can search or compare.
import { gunzipSync } from 'node:zlib'
import yauzl from 'yauzl'
import { sql } from './database.ts'

/**
 * Each table's rows as JSON, from the catalogue, so a new table or column is covered. `file_chunks` has one entry for
 * each stored file, with its content unpacked.
 */
export async function readStoredText(url: string): Promise<Record<string, string[]>> {
  const columns = await sql(
    url,
    `SELECT format('%I.%I', table_schema, table_name) AS name, bool_or(data_type = 'bytea') AS binary
     FROM information_schema.columns JOIN information_schema.tables USING (table_schema, table_name)
     WHERE table_schema NOT IN ('pg_catalog', 'information_schema') AND table_type = 'BASE TABLE' GROUP BY 1`,
  )
  const tables = columns.filter(({ name }) => name !== 'public.file_chunks')
  const unknown = tables.find(({ binary }) => binary)
  if (unknown) throw new Error(`Teach readStoredText to unpack the bytes in ${unknown.name}.`)

  const parts = tables.map(
    ({ name }) => `ARRAY(SELECT to_jsonb(t)::text FROM ${name} t) AS "${name.replace('public.', '')}"`,
  )
  const [rows] = await sql(url, `SELECT ${parts.join()}`)
  const files = await sql(
    url,
    `SELECT task_id, string_agg(bytes, '' ORDER BY index) AS bytes FROM file_chunks JOIN task_files ON id = file_id GROUP BY id`,
  )
  const contents = await Promise.all(
    files.map(async ({ task_id, bytes }) => `${task_id} ${await unpack(bytes)}`),
  )
  return { ...rows, file_chunks: contents }
}

/** The text of a file, whether it is plain, UTF-16, gzipped, zipped or a workbook. */
export async function unpack(bytes: Buffer): Promise<string> {
  const start = bytes.toString('latin1', 0, 2)
  if (start === '\x1f\x8b') return unpack(gunzipSync(bytes))
  if (start !== 'PK') return bytes.toString(start === '\xff\xfe' ? 'utf16le' : 'utf8')
  const zip = await yauzl.fromBufferPromise(bytes)
  let text = ''
  for await (const entry of zip.eachEntry())
    text += await unpack(Buffer.concat(await (await zip.openReadStreamPromise(entry)).toArray()))
  return text
}
