import { execFile } from 'node:child_process'
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { promisify } from 'node:util'

export interface OpenApiDocument {
  info: { description?: string }
}

const REDOCLY = createRequire(import.meta.url).resolve('@redocly/cli/bin/cli.js')
const OFFLINE = { REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' }

/** The document less its prose and examples, with a line for each operation and each schema. */
export function toBaseline({ info, ...rest }: OpenApiDocument): string {
  const bare = JSON.parse(JSON.stringify(rest), function (this: object, key, value: unknown) {
    // A field that is called `description` has a schema for its value, and stays.
    if ((key === 'description' || key === 'summary') && typeof value === 'string') return undefined
    if ((key === 'examples' && Array.isArray(value)) || (key === 'example' && 'schema' in this))
      return undefined
    return flattenNullable(value)
  }) as object
  return `${formatInLines({ ...bare, info }, 3)}\n`
}

/** Redocly would take an input that comes to accept null for another type, and look no further into it. */
function flattenNullable(value: unknown): unknown {
  const { anyOf, ...rest } = (value ?? {}) as { anyOf?: { type?: unknown }[] }
  const [first, second] = Array.isArray(anyOf) && anyOf.length === 2 ? anyOf : []
  if (typeof first?.type !== 'string' || second?.type !== 'null') return value
  return { ...rest, ...first, type: [first.type, 'null'] }
}

function formatInLines(value: unknown, depth: number): string {
  if (depth === 0 || typeof value !== 'object' || value === null || Array.isArray(value))
    return JSON.stringify(value)
  const members = Object.entries(value).map(
    ([key, each]) => `${JSON.stringify(key)}:${formatInLines(each, depth - 1)}`,
  )
  return `{\n${members.join(',\n')}\n}`
}

/** Whatever would stop a program that was written against `released`, each in a line. */
export async function findOpenApiBreaks(
  released: OpenApiDocument,
  current: OpenApiDocument,
): Promise<string[]> {
  const changes = await runRedoclyDiff(released, current)
  return [...new Set([...changes.flatMap(describeBreaks), ...findChangedErrors(released, current)])]
}

interface Change {
  /** A JSON Pointer, by the way that leads there from an operation. */
  path: string
  property?: string
  verdicts: { ruleId: string; impact: string; message: string }[]
  base?: { value?: unknown }
  revision?: { value?: unknown }
}

async function runRedoclyDiff(released: OpenApiDocument, current: OpenApiDocument): Promise<Change[]> {
  const cwd = await mkdtemp(path.join(tmpdir(), 'waybill-openapi-'))
  try {
    await writeFile(path.join(cwd, 'released.json'), toBaseline(released))
    await writeFile(path.join(cwd, 'current.json'), toBaseline(current))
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
function describeBreaks({ path: pointer, property, verdicts, base, revision }: Change): string[] {
  const place = pointer
    .replace(/^#\/(paths\/)?/, '')
    .replaceAll(/\/content\/[^/]+\/schema|\/properties(?=\/)/g, '')
    .replaceAll('/', ' ')
    .replaceAll('~1', '/')
  if (property === 'default' && base?.value !== undefined) return [`${place}: The default changed.`]
  // Redocly lets a response lose a value, so a renamed status or event type would pass.
  const [before, after] = [base?.value, revision?.value]
  if (property === 'enum' && Array.isArray(before) && Array.isArray(after)) {
    const lost = before.filter((value) => !after.includes(value))
    return lost.length > 0 ? [`${place}: Enum lost values: '${lost.join("', '")}'.`] : []
  }
  return (
    verdicts
      .filter(({ impact }) => impact === 'major')
      // Responses may gain statuses and event types, and a route may stop failing in some way.
      .filter(({ ruleId }) => ruleId !== 'enum-values-added')
      .filter(({ ruleId }) => ruleId !== 'response-removed' || !/\/[45]\d\d$/.test(pointer))
      .map(({ message }) => `${place}: ${message}`)
  )
}

function findChangedErrors(released: OpenApiDocument, current: OpenApiDocument): string[] {
  const now = new Map(parseErrorCodes(current).map((error) => [error.code, error]))
  return parseErrorCodes(released).flatMap(({ code, number, status }) => {
    const error = now.get(code)
    if (!error) return [`Error ${code} was removed.`]
    return error.number === number && error.status === status
      ? []
      : [`Error ${code} has another number or status.`]
  })
}

/** From the table in the document's introduction. `Problem.code` is no enum, since codes get added. */
function parseErrorCodes({ info }: OpenApiDocument): Record<'code' | 'number' | 'status', string>[] {
  const rows = (info.description ?? '').matchAll(/^\| \[(\w+)\]\S* \| (\d+) \| (\d+) \|/gm)
  return [...rows].map(([, code = '', number = '', status = '']) => ({ code, number, status }))
}
