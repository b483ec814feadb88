// A separate process that is PostgreSQL's parent. Every Waybill process that uses the data folder keeps a connection
// to it, called a lease. It stops PostgreSQL when the last lease closes, which also happens when a process is killed,
// and restarts PostgreSQL if it exits unexpectedly.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs'
import net from 'node:net'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { buildUrl, type Cluster } from './cluster.ts'
import type { SupervisorAddress } from './lease.ts'
import { clearStalePid } from './stale-pid-file.ts'

const MAX_START_ATTEMPTS = 10
const cluster = JSON.parse(process.argv[2] ?? '') as Cluster
const id = randomUUID()
const leases = new Set<net.Socket>()
let postgres: ChildProcess | undefined
let stopping = false

async function listen(server: net.Server): Promise<number> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return (server.address() as net.AddressInfo).port
}

async function findFreePort(): Promise<number> {
  const probe = net.createServer()
  const port = await listen(probe)
  await once(probe.close(), 'close')
  return port
}

async function acceptsConnections(port: number): Promise<boolean> {
  const client = new pg.Client({
    connectionString: buildUrl(cluster.passwordFile, port),
    connectionTimeoutMillis: 2000,
  })
  client.on('error', () => {})
  try {
    await client.connect()
    await client.end()
    return true
  } catch {
    return false
  }
}

function isAlive(child: ChildProcess | undefined): child is ChildProcess {
  return child?.pid !== undefined && child.exitCode === null && child.signalCode === null
}

function stopPostgres(): void {
  const options = ['stop', '--silent', '--mode=fast', '--no-wait', `--pgdata=${cluster.data}`]
  spawnSync(path.join(cluster.bin, 'pg_ctl'), options, { ...cluster.runAs, cwd: cluster.data })
}

/** A killed supervisor leaves PostgreSQL behind. Only a server that takes our password is known to be ours. */
async function stopOrphan(): Promise<void> {
  const pidFile = path.join(cluster.data, 'postmaster.pid')
  if (!fs.existsSync(pidFile)) return
  const port = Number(fs.readFileSync(pidFile, 'utf8').split('\n')[3])
  if (port > 0 && (await acceptsConnections(port))) stopPostgres()
}

/** An earlier server may still be shutting down and hold the folder, so a failed start is tried again. */
async function startPostgres(port: number, attempts = MAX_START_ATTEMPTS): Promise<void> {
  const settings = ['listen_addresses=127.0.0.1', 'unix_socket_directories=', 'timezone=UTC', `port=${port}`]
  for (let attempt = 0; attempt < attempts && !stopping; attempt++) {
    const child = spawn(
      path.join(cluster.bin, 'postgres'),
      ['-D', cluster.data, ...settings.flatMap((setting) => ['-c', setting])],
      { ...cluster.runAs, cwd: cluster.data, stdio: ['ignore', 'inherit', 'inherit'] },
    )
    postgres = child.on('error', console.error)
    while (isAlive(child)) {
      if (await acceptsConnections(port)) {
        // A killed server's busy backends hold the folder until their statements end, however long that takes.
        child.once('exit', () => void startPostgres(port, Infinity))
        return
      }
      await sleep(25)
    }
    await sleep(100 * Math.min(attempt + 1, MAX_START_ATTEMPTS))
  }
  if (!stopping) process.exit(1)
}

async function shutDown(): Promise<void> {
  if (stopping) return
  stopping = true
  leaseServer.close()
  fs.rmSync(cluster.addressFile, { force: true })
  while (isAlive(postgres)) {
    stopPostgres()
    await Promise.race([once(postgres, 'exit'), sleep(1000)])
  }
  process.exit(0)
}

// Half-open, so that the last holder can wait until PostgreSQL has stopped: its socket closes at our exit.
const leaseServer = net.createServer({ allowHalfOpen: true }, (lease) => {
  const end = (): void => {
    if (!leases.delete(lease)) return
    if (leases.size > 0) lease.destroy()
    else void shutDown()
  }
  leases.add(lease)
  lease.on('end', end).on('error', end).resume().write(id)
})

process.on('SIGTERM', () => void shutDown())
// Standard input closes once the starting process has its lease, or has died without one.
process.stdin.on('close', () => leases.size === 0 && void shutDown()).resume()

await stopOrphan()
await clearStalePid(cluster.data)
const port = await findFreePort()
await startPostgres(port)
if (!stopping) {
  const address: SupervisorAddress = { id, port, leasePort: await listen(leaseServer) }
  fs.writeFileSync(`${cluster.addressFile}.new`, JSON.stringify(address), { mode: 0o600 })
  fs.renameSync(`${cluster.addressFile}.new`, cluster.addressFile)
}
