import { writeFile } from 'node:fs/promises'
import { availableParallelism, cpus } from 'node:os'
import { join } from 'node:path'
import { Command, InvalidArgumentError } from 'commander'
import { buildServers, OUTPUT_FOLDER } from './build.ts'
import { CANDIDATES, METHODS, type Method } from './candidates.ts'
import { formatHotSpots } from './hot-spots.ts'
import { applyLoad, hasWrk } from './load.ts'
import { formatRatioTable, formatSpeedTable, type Result } from './report.ts'
import { verifyResponses } from './verify-responses.ts'
import { startServer, type ServerProcess } from './server-process.ts'
import { CONNECTIONS } from './workload.ts'

interface Flags {
  rounds: number
  seconds: number
  warmUp: number
  servers: string[]
  methods: Method[]
  profile?: true
}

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

async function compare(servers: ServerProcess[], { rounds, seconds, methods }: Flags): Promise<void> {
  const results = servers.map((server): Result & { server: ServerProcess } => ({
    server,
    candidate: server.candidate,
    samples: { GET: [], POST: [] },
  }))
  for (let round = 0; round < rounds; round++) {
    console.error(`Round ${round + 1} of ${rounds}`)
    for (const method of methods) {
      // Alternate the order each round, so that drift in machine speed affects all servers equally.
      for (const { server, samples } of round % 2 === 0 ? results : results.toReversed()) {
        samples[method].push(await applyLoad(server, method, seconds))
      }
    }
  }
  console.log(`\nNode ${process.versions.node}, ${availableParallelism()} cores, ${cpus()[0]?.model}.`)
  console.log(`Medians of ${rounds} rounds of ${seconds} s, ${CONNECTIONS} connections.\n`)
  console.log(`${formatSpeedTable(results, methods)}\n\n${formatRatioTable(results, methods)}`)
}

async function profile(servers: ServerProcess[], { seconds, methods }: Flags): Promise<void> {
  for (const server of servers) {
    for (const method of methods) {
      const cpuProfile = await server.profile(() => applyLoad(server, method, seconds))
      const file = join(OUTPUT_FOLDER, `${server.candidate.name}-${method}.cpuprofile`)
      await writeFile(file, JSON.stringify(cpuProfile))
      console.log(`\n${file}\n\n${formatHotSpots(cpuProfile)}`)
    }
  }
}

const names = CANDIDATES.map(({ name }) => name)
const program = new Command('bench:adapter')
  .description('Serves one workload from @waybill/trpc-rest and its rivals, and compares their speed.')
  .option('--rounds <n>', 'how often each server is measured', parseCount, 5)
  .option('--seconds <n>', 'length of one measurement', parseCount, 3)
  .option('--warm-up <n>', 'seconds of unmeasured load for each server and method', parseCount, 2)
  .option('--servers <a,b>', 'which servers to run', createListParser(names), names)
  .option('--methods <a,b>', 'which calls to make', createListParser(METHODS), [...METHODS])
  .option('--profile', 'record CPU profiles and list the hottest functions, in place of comparing')
const flags = program.parse().opts<Flags>()

if (!hasWrk()) {
  program.error('The load comes from wrk, which is not on PATH: `apt install wrk` or `brew install wrk`.')
}

const candidates = CANDIDATES.filter(({ name }) => flags.servers.includes(name))
await buildServers(candidates)
const servers = await Promise.all(candidates.map(startServer))
try {
  for (const server of servers) await verifyResponses(server)
  console.error('All servers give the same answers. Warming up')
  for (const server of servers) {
    for (const method of flags.methods) await applyLoad(server, method, flags.warmUp)
  }
  await (flags.profile ? profile : compare)(servers, flags)
} finally {
  for (const server of servers) server.stop()
}
