import { readFile, writeFile } from 'node:fs/promises'
import { ITEMS, stageOf } from '@waybill/scenarios'
import { Command, InvalidArgumentError } from 'commander'
import { hardware, type Installation, startInstallation } from '../installation.ts'
import { measureBundles } from './bundles.ts'
import { countedLink } from './counted-link.ts'
import { type Figures, measure, type Plan } from './measure.ts'
import { BUNDLE_CHART, bundleChart, SCENARIO_CHART, scenarioChart, tables, withResults } from './report.ts'

const DOCS = new URL('../../../docs/', import.meta.url)
const POLL_MS = 100
/** More than any run orders, and less than the order that has to be refused. */
const ON_HAND = 500_000

function count(text: string): number {
  if (!/^[1-9]\d{0,2}$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 to 999.')
  return Number(text)
}

async function compare({ url, newOwner, newClient, cpuTime }: Installation, plan: Plan): Promise<Figures[]> {
  const [owner, client] = await Promise.all([newOwner(), newClient()])
  await stageOf({ origin: url, fetch, headers: owner }, POLL_MS).api.samples.load.mutate()
  const stage = stageOf({ origin: url, fetch, headers: client }, POLL_MS)
  for (const { skuId } of ITEMS) await stage.api.stock.count.mutate({ code: 'MAIN', skuId, onHand: ON_HAND })
  const link = countedLink(url, client)
  return measure({ stage, link, cpuTime }, plan).finally(link.close)
}

const flags = new Command('bench:styles')
  .description(
    'Runs the scenarios of the Compare page through tRPC, REST and GraphQL, and updates docs/rpc-vs-rest.md.',
  )
  .option('--rounds <n>', 'how often each variant is measured without delay', count, 31)
  .option('--slow-rounds <n>', 'how often with delay, and while waiting for a change', count, 5)
  .option('--warm-up <n>', 'rounds that are not measured', count, 10)
  .option('--delay <ms>', 'added to each round trip', count, 50)
  .option('--no-write', 'only print the figures')
  .parse()
  .opts<Plan & { write: boolean }>()

const bundles = await measureBundles()
const installation = await startInstallation()
const figures = await compare(installation, flags).finally(installation.stop)
const printed = tables(figures, bundles, flags)
console.log(`\n${hardware()}\n\n${printed}`)

if (flags.write) {
  const account = new URL('rpc-vs-rest.md', DOCS)
  await writeFile(account, withResults(await readFile(account, 'utf8'), printed, hardware(), flags))
  await writeFile(new URL(SCENARIO_CHART, DOCS), scenarioChart(figures, flags))
  await writeFile(new URL(BUNDLE_CHART, DOCS), bundleChart(bundles))
}
