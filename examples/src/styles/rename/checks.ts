// Checks a new server version with each style's own tool. An empty list means that no client breaks.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { generateOpenApi } from '@waybill/trpc-rest/openapi'
import { buildSchema, findBreakingChanges, parse, validate } from 'graphql'
import ts from 'typescript'
import * as after from './after.ts'
import * as before from './before.ts'

const VERSIONS = { before, after }

type Version = keyof typeof VERSIONS

/** Compiles caller.ts, with its import pointed at this version. */
export function compileCaller(version: Version): string[] {
  const caller = fileURLToPath(new URL('caller.ts', import.meta.url)).replaceAll('\\', '/')
  const options: ts.CompilerOptions = {
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    customConditions: ['waybill-source'],
  }
  const host = ts.createCompilerHost(options)
  host.readFile = (file) =>
    file === caller
      ? readFileSync(file, 'utf8').replace('./before.ts', `./${version}.ts`)
      : ts.sys.readFile(file)
  const program = ts.createProgram([caller], options, host)
  return program
    .getSemanticDiagnostics(program.getSourceFile(caller))
    .map(({ code, messageText }) => `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`)
}

/** Compares the two OpenAPI documents with `redocly diff`. */
export function diffDocuments(version: Version): string[] {
  const folder = mkdtempSync(join(tmpdir(), 'waybill-rename-'))
  try {
    for (const [file, { router }] of Object.entries({
      'released.json': before,
      'next.json': VERSIONS[version],
    })) {
      const document = generateOpenApi(router, { title: 'Orders', version: '1.0.0', baseUrl: '/api' })
      writeFileSync(join(folder, file), JSON.stringify(document, null, 2))
    }
    const redocly = createRequire(import.meta.url).resolve('@redocly/cli/bin/cli.js')
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [redocly, 'diff', 'released.json', 'next.json'],
      {
        cwd: folder,
        encoding: 'utf8',
        env: {
          ...process.env,
          NO_COLOR: '1',
          REDOCLY_TELEMETRY: 'off',
          REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true',
        },
      },
    )
    return status === 0 ? [] : (stdout || stderr).trim().split('\n')
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** Compares the two schemas, and validates a caller's query as the server would. */
export function checkSchema(version: Version): string[] {
  const next = buildSchema(VERSIONS[version].typeDefinitions)
  return [
    ...findBreakingChanges(buildSchema(before.typeDefinitions), next).map(({ description }) => description),
    ...validate(next, parse('{ order(id: "1") { totalAmount } }')).map(({ message }) => message),
  ]
}
