import { readdir, readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import path from 'node:path'
import { PrismaPg } from '@prisma/adapter-pg'
import {
  bindMigrationAwareSqlAdapterFactory,
  ColumnTypeEnum,
  type SqlDriverAdapter,
  type SqlMigrationAwareDriverAdapterFactory,
} from '@prisma/driver-adapter-utils'
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg'
import pg from 'pg'

const CHAR = 18
const TEXT = 25
const TEXT_ARRAY = 1009
/** The driver adapter knows none of the catalogue types "char", "char"[] and name[]. */
const AS_TEXT: Record<number, number> = { [CHAR]: TEXT, 1002: TEXT_ARRAY, 1003: TEXT_ARRAY }

/** The SQL that takes the database at `url` to the schema, or null when they already match. */
export async function diffSchema(url: string, schemaFolder: string): Promise<string | null> {
  await loadEngine()
  const files = await readSchemaFiles(schemaFolder)
  const pool = new pg.Pool({ connectionString: url })
  try {
    const engine = await bindings.SchemaEngine.new(
      { datamodels: files.map((file) => [file.path, file.content]) },
      () => {},
      bindMigrationAwareSqlAdapterFactory(createCatalogAdapter(pool)),
    )
    const { stdout, exitCode } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: schemaFolder },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    })
    return exitCode === 0 ? null : (stdout ?? '')
  } finally {
    await pool.end()
  }
}

async function readSchemaFiles(folder: string): Promise<{ path: string; content: string }[]> {
  const names = await readdir(folder, { recursive: true })
  const paths = names.filter((name) => name.endsWith('.prisma')).map((name) => path.join(folder, name))
  return Promise.all(paths.map(async (file) => ({ path: file, content: await readFile(file, 'utf8') })))
}

async function loadEngine(): Promise<void> {
  const entry = createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm/schema_engine_bg')
  const code = await readFile(path.join(path.dirname(entry), 'schema_engine_bg.wasm'))
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } })
  const { instance } = await WebAssembly.instantiate(code, { './schema_engine_bg.js': bindings })
  bindings.__wbg_set_wasm(instance.exports)
  ;(instance.exports.__wbindgen_start as () => void)()
}

/** An adapter that can read pg_catalog. The engine panics on CHECK constraints unless "char" is typed as such. */
function createCatalogAdapter(pool: pg.Pool): SqlMigrationAwareDriverAdapterFactory {
  const charColumns = new Map<string, boolean[]>()
  const query = pool.query.bind(pool)
  const queryAsText = async (config: pg.QueryConfig, values?: unknown[]): Promise<pg.QueryResult> => {
    const given = config.types ?? pg.types
    const getTypeParser = (oid: number, format?: 'text'): unknown =>
      given.getTypeParser(AS_TEXT[oid] ?? oid, format)
    const result = await query({ ...config, types: { getTypeParser } as pg.CustomTypesConfig }, values)
    charColumns.set(
      config.text,
      result.fields.map((field) => field.dataTypeID === CHAR),
    )
    for (const field of result.fields) field.dataTypeID = AS_TEXT[field.dataTypeID] ?? field.dataTypeID
    return result
  }
  Object.assign(pool, { query: queryAsText })

  const factory = new PrismaPg(pool)
  const connect = factory.connect.bind(factory)
  const connectTyped = async (): Promise<SqlDriverAdapter> => {
    const adapter = await connect()
    const queryRaw = adapter.queryRaw.bind(adapter)
    adapter.queryRaw = async (statement) => {
      const result = await queryRaw(statement)
      const isChar = charColumns.get(statement.sql) ?? []
      const columnTypes = result.columnTypes.map((type, i) => (isChar[i] ? ColumnTypeEnum.Character : type))
      return { ...result, columnTypes }
    }
    return adapter
  }
  return Object.assign(factory, { connect: connectTyped })
}
