import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { printSchema } from 'graphql'
import type { Build } from '../support/build.ts'
import { describeCommands, probeSettings } from '../support/describe-cli.ts'
import { describePackages } from '../support/describe-packages.ts'
import {
  describeMetrics,
  describeWebhookEvents,
  fetchGraphqlSchema,
  fetchOpenApi,
  probeProcedures,
} from '../support/describe-server.ts'
import { toBaseline } from '../support/openapi-breaks.ts'
import type { Release } from '../support/release.ts'

export async function recordInterfaces(build: Build, release: Release): Promise<void> {
  const writeLines = (file: string, lines: string[]): void =>
    release.write(file, `${[...new Set(lines)].sort().join('\n')}\n`)

  writeLines('cli.txt', await describeCommands(build))
  writeLines('settings.txt', await probeSettings(build, listDocumentedSettings(build.root)))
  writeLines('packages.txt', describePackages(build.root))

  const { url, stop } = await build.start()
  try {
    const { key } = await build.createClient('--name=Recorder', '--scopes=*')
    const document = await fetchOpenApi(url)
    release.write('openapi.json', toBaseline(document))
    writeLines('webhook-events.txt', describeWebhookEvents(document))
    release.write('schema.graphql', `${printSchema(await fetchGraphqlSchema(url, key))}\n`)
    writeLines('metrics.txt', await describeMetrics(url, key))

    const procedures = listProcedures(build.root)
    const probed = await probeProcedures(
      url,
      procedures.map((line) => line.replace(/ .*/, '')),
    )
    if (probed.join() !== procedures.join()) throw new Error('The probes over HTTP disagree with the router.')
    writeLines('procedures.txt', procedures)
  } finally {
    await stop()
  }
}

/** HTTP can confirm a procedure, but cannot list them. */
function listProcedures(root: string): string[] {
  const script = `
    const { appRouter } = await import('@waybill/api')
    for (const [path, { _def }] of Object.entries(appRouter._def.procedures)) console.log(path, _def.type)`
  const flags = ['--import=tsx', '--conditions=waybill-source', '--input-type=module', '--eval', script]
  return execFileSync(process.execPath, flags, { cwd: root, encoding: 'utf8' }).trimEnd().split('\n')
}

/** Every upper-case name that starts a table row in the docs. The data folder has no invalid value to probe with. */
function listDocumentedSettings(root: string): string[] {
  const docs = path.join(root, 'docs')
  return fs
    .readdirSync(docs, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .flatMap((file) => fs.readFileSync(path.join(docs, file), 'utf8').match(/(?<=^\| `)[A-Z_]+(?=`)/gm) ?? [])
    .filter((name) => name !== 'WAYBILL_DATA_DIR')
}
