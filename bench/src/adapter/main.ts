import { readFile, writeFile } from 'node:fs/promises'
import { availableParallelism, cpus } from 'node:os'
import { join } from 'node:path'
import { Command, InvalidArgumentError } from 'commander'
import { buildServers, OUTPUT_FOLDER } from './build.ts'
import { CANDIDATES, METHODS, type Method } from './candidates.ts'
import { formatHotSpots } from './hot-spots.ts'
import { applyLoad, hasWrk } from './load.ts'
import { findCores } from './pinning.ts'
import { formatRatioTable, formatSpeedTable, insertReport, type Result } from './report.ts'
import { startServer, type ServerProcess } from './server-process.ts'
import { verifyResponses } from './verify-responses.ts'

interface Flags {
  rounds: number
  seconds: number
  warmUp: number
  servers: string[]
  methods: Method[]
  connections: number[]
  profile?: true
  write?: true
}

const README = new URL('../../../packages/trpc-rest/README.md', import.meta.url)
const cores = findCores()

function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number above 0.')
  return Number(text)
}

function createListParser(choices: readonly string[]): (text: string) => string[] {
  return (text) => {
    const chosen = text.split(',')
    if (chosen.every((name) => choices.includes(name))) return chosen
    throw new InvalidArgumentError(`Choose from ${choices.join(', ')}.`)
  }
}

async function measure(
  servers: ServerProcess[],
  { rounds, seconds, methods }: Flags,
  connections: number,
): Promise<Result[]> {
  const results = servers.map((server): Result & { server: ServerProcess } => ({
    server,
    candidate: server.candidate,
    samples: { GET: [], POST: [] },
  }))
  for (let round = 0; round < rounds; round++) {
    console.error(`${formatConnections(connections)}: round ${round + 1} of ${rounds}`)
    for (const method of methods) {
      // Alternate the order each round, so that drift in machine speed affects all servers equally.
      for (const { server, samples } of round % 2 === 0 ? results : results.toReversed()) {
        samples[method].push(await applyLoad(server, { method, seconds, connections, core: cores?.load }))
      }
    }
  }
  return results
}

function formatConnections(count: number): string {
  return count === 1 ? '1 connection' : `${count} connections`
}

async function compare(servers: ServerProcess[], flags: Flags): Promise<void> {
  const { rounds, seconds, methods } = flags
  const placement = cores
    ? 'The server and wrk were pinned to different cores.'
    : 'The server and wrk were not pinned.'
  const sections = [
    `Node ${process.versions.node}, ${availableParallelism()} cores, ${cpus()[0]?.model}. ${placement}\n` +
      `Each figure is the median of ${rounds} rounds of ${seconds} s, with the lowest and highest in parentheses.`,
  ]
  for (const connections of flags.connections) {
    const results = await measure(servers, flags, connections)
    sections.push(
      `**${formatConnections(connections)}**`,
      formatRatioTable(results, methods),
      formatSpeedTable(results, methods),
    )
  }
  const report = sections.filter(Boolean).join('\n\n')
  console.log(`\n${report}`)
  if (flags.write) await writeFile(README, insertReport(await readFile(README, 'utf8'), report))
}

async function profile(servers: ServerProcess[], flags: Flags): Promise<void> {
  const load = { seconds: flags.seconds, connections: Math.max(...flags.connections), core: cores?.load }
  for (const server of servers) {
    for (const method of flags.methods) {
      const cpuProfile = await server.profile(() => applyLoad(server, { ...load, method }))
      const file = join(OUTPUT_FOLDER, `${server.candidate.name}-${method}.cpuprofile`)
      await writeFile(file, JSON.stringify(cpuProfile))
      console.log(`\n${file}\n\n${formatHotSpots(cpuProfile)}`)
    }
  }
}

const names = CANDIDATES.map(({ name }) => name)
const program = new Command('bench:adapter')
  .description('Compares the speed of @waybill/trpc-rest and its alternatives on one workload.')
  .option('--rounds <n>', 'how often each server is measured', parseCount, 7)
  .option('--seconds <n>', 'length of one measurement', parseCount, 2)
  .option(
    '--connections <a,b>',
    'numbers of connections to measure with',
    (text) => text.split(',').map(parseCount),
    [32, 1],
  )
  .option('--warm-up <n>', 'seconds of unmeasured load for each server and method', parseCount, 2)
  .option('--servers <a,b>', 'which servers to run', createListParser(names), names)
  .option('--methods <a,b>', 'which calls to make', createListParser(METHODS), [...METHODS])
  .option('--profile', 'record CPU profiles and list the hottest functions, instead of comparing')
  .option('--write', "put the results in the adapter's README")
const flags = program.parse().opts<Flags>()

if (!hasWrk()) {
  program.error('The load comes from wrk, which is not on PATH: `apt install wrk` or `brew install wrk`.')
}

const candidates = CANDIDATES.filter(({ name }) => flags.servers.includes(name))
await buildServers(candidates)
const servers = await Promise.all(candidates.map((candidate) => startServer(candidate, cores?.server)))
try {
  for (const server of servers) await verifyResponses(server)
  console.error('All servers return the same responses. Warming up')
  const warmUp = { seconds: flags.warmUp, connections: Math.max(...flags.connections), core: cores?.load }
  for (const server of servers) {
    for (const method of flags.methods) await applyLoad(server, { ...warmUp, method })
  }
  await (flags.profile ? profile : compare)(servers, flags)
} finally {
  for (const server of servers) server.stop()
}
