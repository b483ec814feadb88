import fs from 'node:fs'
import path from 'node:path'
import { buffer } from 'node:stream/consumers'
import { gunzipSync, gzipSync } from 'node:zlib'
import { SetupError } from '@waybill/db'
import { readAllRows } from '@waybill/testing/tables'
import { createTempFolder, waybill } from '@waybill/testing/command'
import { emptyDatabase, sql } from '@waybill/testing/database'
import { SECRET, startWaybill } from '@waybill/testing/waybill'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { readSettings } from '../settings.ts'
import { backUp } from './backup.ts'
import { BackupReader } from './read.ts'
import { restore } from './restore.ts'
import { writeBackup } from './write.ts'

const { api, databaseUrl } = await startWaybill()
await api.order([[await api.sku(5), 2]])

const DEFAULT_OPTIONS = { force: false, signal: new AbortController().signal }
const createSettings = (url: string, more = {}) =>
  readSettings({ DATABASE_URL: url, WAYBILL_SECRET: SECRET, ...more })

async function createBackup() {
  const file = path.join(createTempFolder(), 'backup')
  await backUp(createSettings(databaseUrl), file, DEFAULT_OPTIONS)
  return file
}

/** A backup with a valid checksum, but a changed manifest or changed rows. */
async function createAlteredBackup(
  changes: (manifest) => object,
  edit = (_table: string, rows: string) => rows,
) {
  const file = await createBackup()
  const reader = new BackupReader(file)
  const manifest = await reader.readManifest()
  async function* readRows({ name }) {
    yield Buffer.from(edit(name, String(await buffer(reader.readSection()))))
  }
  await writeBackup(file, { ...manifest, ...changes(manifest) }, readRows, {
    ...DEFAULT_OPTIONS,
    force: true,
  })
  reader.close()
  return file
}

describe('backup', () => {
  it('replaces a file only when told to', async () => {
    const file = await createBackup()
    await expect(backUp(createSettings(databaseUrl), file, DEFAULT_OPTIONS)).rejects.toThrow('already exists')
    await backUp(createSettings(databaseUrl), file, { ...DEFAULT_OPTIONS, force: true })
  })

  it('leaves nothing behind when it is stopped', async () => {
    const folder = createTempFolder()
    const stopped = backUp(createSettings(databaseUrl), path.join(folder, 'backup'), {
      ...DEFAULT_OPTIONS,
      signal: AbortSignal.abort(),
    })
    await expect(stopped).rejects.toThrow('aborted')
    expect(fs.readdirSync(folder)).toEqual([])
  })

  it.each([
    [
      'another secret',
      async () => ({ WAYBILL_SECRET: 'not the secret of this one' }),
      "include the database's secret",
    ],
    ['no secret', async () => ({ WAYBILL_SECRET: '' }), "include the database's secret"],
    ['an empty data folder', async () => ({ DATABASE_URL: '' }), 'There is no installation in'],
    ['an empty database', async () => ({ DATABASE_URL: await emptyDatabase() }), 'nothing to back up'],
  ])('rejects %s', async (_name, more, message) => {
    const folder = createTempFolder()
    const settings = createSettings(databaseUrl, { WAYBILL_DATA_DIR: folder, ...(await more()) })
    await expect(backUp(settings, path.join(folder, 'backup'), DEFAULT_OPTIONS)).rejects.toThrow(message)
    expect(fs.readdirSync(folder)).toEqual([])
  })
})

it('reports a file system error in one sentence, and shows the secret when asked', async () => {
  const [env, missing] = [
    { DATABASE_URL: databaseUrl, WAYBILL_SECRET: SECRET },
    path.join(createTempFolder(), 'no', 'file'),
  ]
  expect(
    await Promise.all([
      waybill(['backup', missing], env),
      waybill(['restore', missing], env),
      waybill(['restore', await createBackup(), '--show-secret'], {}),
    ]),
  ).toMatchObject([
    { status: 1, stderr: `Cannot write ${missing}: no such file or directory.\n` },
    { status: 1, stderr: `Cannot restore ${missing}: no such file or directory.\n` },
    { status: 0, stdout: `${SECRET}\n` },
  ])
})

describe('the reader', () => {
  it.each([
    ['is not a Waybill backup', () => ''],
    ['is not a Waybill backup', () => gzipSync('-- PostgreSQL database dump\n')],
    ['is cut off', (bytes) => bytes.subarray(0, bytes.length / 2)],
    ['is cut off', (bytes) => bytes.subarray(0, -1)],
    ['is cut off', (bytes) => gunzipSync(bytes).subarray(0, -65)],
    ['is damaged', (bytes) => String(gunzipSync(bytes)).replace('Los Angeles', 'Las Angeles')],
    ['is damaged', (bytes) => String(gunzipSync(bytes)).replaceAll('\n', '\r\n')],
    ['is damaged', (bytes) => Buffer.concat([bytes, bytes])],
    ['is damaged', (bytes) => Buffer.from(`\ufeff${gunzipSync(bytes)}`, 'utf16le')],
    ['format of a newer Waybill', () => gzipSync('WAYBILL BACKUP 2\nwho knows')],
  ])('says that a file %s (%#)', async (message, corrupt) => {
    const file = await createBackup()
    fs.writeFileSync(file, corrupt(fs.readFileSync(file)))
    await expect(BackupReader.verify(file)).rejects.toThrow(message)
  })

  it('accepts a file that is already decompressed, but none with a byte changed or missing', async () => {
    const file = await createBackup()
    const plain = gunzipSync(fs.readFileSync(file))
    fs.writeFileSync(file, plain)
    expect((await BackupReader.verify(file)).secret).toBe(SECRET)
    const corrupted = fc.asyncProperty(fc.nat(plain.length - 1), fc.nat(255), async (at, bits) => {
      fs.writeFileSync(file, bits % 4 ? plain.with(at, plain[at] ^ bits) : plain.subarray(0, at))
      await expect(BackupReader.verify(file)).rejects.toThrow(SetupError)
    })
    await fc.assert(corrupted, { seed: 8, numRuns: 200 })
  })
})

describe('restore', () => {
  it('changes nothing when it rejects the backup, or fails half way', async () => {
    const [file, url, dataDir] = [await createBackup(), await emptyDatabase(), createTempFolder()]
    const settings = createSettings(url, { WAYBILL_SECRET: '', WAYBILL_DATA_DIR: dataDir })
    await restore(settings, file, false)
    await sql(url, `UPDATE orders SET note = 'Newer than the backup'; SELECT nextval('orders_number_seq')`)
    fs.writeFileSync(path.join(dataDir, 'secret'), 'the secret that was here')
    const readState = async () => ({
      rows: await readAllRows(url),
      structure: await sql(
        url,
        `SELECT (SELECT count(*) FROM pg_constraint) AS constraints, (SELECT count(*) FROM pg_trigger WHERE tgenabled = 'D') AS off`,
      ),
    })
    const readLastNumber = () => sql(url, 'SELECT last_value FROM orders_number_seq')
    const [before, number] = [await readState(), await readLastNumber()]

    await expect(restore(settings, file, false)).rejects.toThrow('has orders; add --force')
    const otherSecret = createSettings(url, { WAYBILL_SECRET: 'not the secret of this one' })
    await expect(restore(otherSecret, file, true)).rejects.toThrow('--show-secret')
    await expect(restore(createSettings(databaseUrl), file, true)).rejects.toThrow('Waybill is running')
    for (const [corrupted, message] of [
      [
        createAlteredBackup(({ migrations }) => ({
          migrations: [...migrations, { name: '9999_later', checksum: '' }],
        })),
        'from a newer Waybill',
      ],
      [
        createAlteredBackup(({ migrations }) => ({
          migrations: migrations.map(({ name }) => ({ name, checksum: '' })),
        })),
        'differs',
      ],
      [
        createAlteredBackup(
          () => ({}),
          (table, rows) => (table === 'warehouses' ? rows + rows : rows),
        ),
        'could not be restored: duplicate key',
      ],
      [
        createAlteredBackup(
          () => ({}),
          (table, rows) => (table === 'products' ? '' : rows),
        ),
        'violates foreign key',
      ],
      [
        createAlteredBackup(() => ({ jobs: [{ name: 'tidy', payload: {}, runAt: 'never' }] })),
        'could not be restored',
      ],
    ])
      await expect(restore(settings, await corrupted, true)).rejects.toThrow(message)
    expect([await readState(), await readLastNumber()]).toEqual([before, number])
    expect(fs.readdirSync(dataDir)).toEqual(['secret'])

    await restore(settings, file, true)
    expect(await sql(url, 'SELECT note FROM orders')).toEqual([{ note: null }])
    expect((await readState()).structure).toEqual(before.structure)
    const secrets = fs.readdirSync(dataDir).map((name) => fs.readFileSync(path.join(dataDir, name), 'utf8'))
    expect(secrets).toEqual([SECRET, 'the secret that was here'])
  })

  it("leaves tables alone that are not Waybill's, and says so", async () => {
    const url = await emptyDatabase()
    await sql(databaseUrl, `CREATE TABLE "my ""report""" AS SELECT 'old' AS a`)
    await sql(url, `CREATE TABLE "my ""report""" AS SELECT 'mine' AS a`)
    expect(await restore(createSettings(url), await createBackup(), false)).toMatchObject({
      orders: 1,
      leftOut: ['my "report"'],
    })
    expect(await sql(url, 'SELECT a FROM "my ""report"""')).toEqual([{ a: 'mine' }])
  })
})
