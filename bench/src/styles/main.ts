import { readFile, writeFile } from 'node:fs/promises'
import { createSetupContext, ITEMS } from '@waybill/scenarios'
import { Command, InvalidArgumentError } from 'commander'
import { hardware, type Installation, startInstallation } from '../installation.ts'
import { measureBundles } from './bundles.ts'
import { type BenchOptions, measure, type Measurement } from './measure.ts'
import { createMeteredConnection } from './metered-connection.ts'
import {
  BUNDLE_CHART,
  drawBundleChart,
  drawScenarioChart,
  formatTables,
  insertResults,
  SCENARIO_CHART,
} from './report.ts'

const DOCS = new URL('../../../docs/', import.meta.url)
const POLL_MS = 100
/** More than any run orders, but less than the order that must be rejected. */
const ON_HAND = 500_000

function parseCount(text: string): number {
  if (!/^[1-9]\d{0,2}$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 to 999.')
  return Number(text)
}

async function compare(
  { url, newOwner, newClient, cpuTime }: Installation,
  options: BenchOptions,
): Promise<Measurement[]> {
  const [owner, client] = await Promise.all([newOwner(), newClient()])
  await createSetupContext({ origin: url, fetch, headers: owner }, POLL_MS).api.samples.load.mutate()
  const setup = createSetupContext({ origin: url, fetch, headers: client }, POLL_MS)
  for (const { skuId } of ITEMS) await setup.api.stock.count.mutate({ code: 'MAIN', skuId, onHand: ON_HAND })
  const connection = createMeteredConnection(url, client)
  return measure({ setup, connection, cpuTime }, options).finally(connection.close)
}

const flags = new Command('bench:styles')
  .description(
    'Runs the scenarios of the Compare page through tRPC, REST and GraphQL, and updates docs/rpc-vs-rest.md.',
  )
  .option('--rounds <n>', 'how often each variant is measured without delay', parseCount, 31)
  .option('--slow-rounds <n>', 'how often with delay, and while waiting for a change', parseCount, 5)
  .option('--warm-up <n>', 'rounds that are not measured', parseCount, 10)
  .option('--delay <ms>', 'added to each round trip', parseCount, 50)
  .option('--no-write', 'only print the figures')
  .parse()
  .opts<BenchOptions & { write: boolean }>()

const bundles = await measureBundles()
const installation = await startInstallation()
const measurements = await compare(installation, flags).finally(installation.stop)
const printed = formatTables(measurements, bundles, flags)
console.log(`\n${hardware()}\n\n${printed}`)

if (flags.write) {
  const documentUrl = new URL('rpc-vs-rest.md', DOCS)
  await writeFile(documentUrl, insertResults(await readFile(documentUrl, 'utf8'), printed, hardware(), flags))
  await writeFile(new URL(SCENARIO_CHART, DOCS), drawScenarioChart(measurements, flags))
  await writeFile(new URL(BUNDLE_CHART, DOCS), drawBundleChart(bundles))
}
