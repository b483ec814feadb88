import { execFile } from 'node:child_process'
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { promisify } from 'node:util'
import { type Document, errorCodesOf, ROOT } from './openapi-document.ts'

export const RELEASED = 'docs/openapi.released.json'

const REDOCLY = createRequire(import.meta.url).resolve('@redocly/cli/bin/cli.js')
const OFFLINE = { REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' }

export async function readReleased(): Promise<Document> {
  return JSON.parse(await readFile(path.join(ROOT, RELEASED), 'utf8')) as Document
}

/** The document less its prose and examples, with a line for each operation and each schema. */
export function baselineOf({ info, ...rest }: Document): string {
  const bare = JSON.parse(JSON.stringify(rest), function (this: object, key, value: unknown) {
    // A field that is called `description` has a schema for its value, and stays.
    if ((key === 'description' || key === 'summary') && typeof value === 'string') return undefined
    if ((key === 'examples' && Array.isArray(value)) || (key === 'example' && 'schema' in this))
      return undefined
    return withPlainNull(value)
  }) as object
  return `${inLines({ ...bare, info }, 3)}\n`
}

/** Redocly would take an input that comes to accept null for another type, and look no further into it. */
function withPlainNull(value: unknown): unknown {
  const { anyOf, ...rest } = (value ?? {}) as { anyOf?: { type?: unknown }[] }
  const [first, second] = Array.isArray(anyOf) && anyOf.length === 2 ? anyOf : []
  if (typeof first?.type !== 'string' || second?.type !== 'null') return value
  return { ...rest, ...first, type: [first.type, 'null'] }
}

function inLines(value: unknown, depth: number): string {
  if (depth === 0 || typeof value !== 'object' || value === null || Array.isArray(value))
    return JSON.stringify(value)
  const members = Object.entries(value).map(
    ([key, each]) => `${JSON.stringify(key)}:${inLines(each, depth - 1)}`,
  )
  return `{\n${members.join(',\n')}\n}`
}

/** Whatever would stop a program that was written against `released`, each in a line. */
export async function breaksBetween(released: Document, current: Document): Promise<string[]> {
  const changes = await redoclyDiff(released, current)
  return [...new Set([...changes.flatMap(breaksIn), ...changedErrors(released, current)])]
}

interface Change {
  /** A JSON Pointer, by the way that leads there from an operation. */
  path: string
  property?: string
  verdicts: { ruleId: string; impact: string; message: string }[]
  base?: { value?: unknown }
}

async function redoclyDiff(released: Document, current: Document): Promise<Change[]> {
  const cwd = await mkdtemp(path.join(tmpdir(), 'waybill-openapi-'))
  try {
    await writeFile(path.join(cwd, 'released.json'), baselineOf(released))
    await writeFile(path.join(cwd, 'current.json'), baselineOf(current))
    const flags = ['--format=json', '--output=diff.json', '--fail-on=none']
    await promisify(execFile)(
      process.execPath,
      [REDOCLY, 'diff', 'released.json', 'current.json', ...flags],
      {
        cwd,
        env: { ...process.env, ...OFFLINE },
      },
    )
    return (JSON.parse(await readFile(path.join(cwd, 'diff.json'), 'utf8')) as { changes: Change[] }).changes
  } finally {
    await rm(cwd, { recursive: true })
  }
}

/** Redocly's verdict, except where this API promises more or less than its rules do. */
function breaksIn({ path: pointer, property, verdicts, base }: Change): string[] {
  const place = pointer
    .replace(/^#\/(paths\/)?/, '')
    .replaceAll(/\/content\/[^/]+\/schema|\/properties(?=\/)/g, '')
    .replaceAll('/', ' ')
    .replaceAll('~1', '/')
  if (property === 'default' && base?.value !== undefined) return [`${place}: The default changed.`]
  return (
    verdicts
      .filter(({ impact }) => impact === 'major')
      // Answers may gain statuses and event types, and a route may stop failing in some way.
      .filter(({ ruleId }) => ruleId !== 'enum-values-added')
      .filter(({ ruleId }) => ruleId !== 'response-removed' || !/\/[45]\d\d$/.test(pointer))
      .map(({ message }) => `${place}: ${message}`)
  )
}

function changedErrors(released: Document, current: Document): string[] {
  const now = new Map(errorCodesOf(current).map((error) => [error.code, error]))
  return errorCodesOf(released).flatMap(({ code, number, status }) => {
    const error = now.get(code)
    if (!error) return [`Error ${code} was removed.`]
    return error.number === number && error.status === status
      ? []
      : [`Error ${code} has another number or status.`]
  })
}
