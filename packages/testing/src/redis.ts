import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import net from 'node:net'

export const hasRedis = spawnSync('redis-server', ['--version']).status === 0
if (!hasRedis) {
  if (process.env.CI) throw new Error('redis-server is not installed.')
  console.warn('redis-server is not installed: the tests with Redis are skipped.')
}

export async function freePort() {
  const probe = net.createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as net.AddressInfo
  await once(probe.close(), 'close')
  return port
}

/** A Redis of the test's own, which keeps nothing when it stops. The caller stops it. */
export async function startRedis() {
  const port = await freePort()
  let server: ReturnType<typeof spawn>

  function start() {
    server = spawn('redis-server', ['--port', String(port), '--bind', '127.0.0.1', '--save', ''])
    return new Promise((resolve, reject) => {
      server.stdout!.on('data', (text) => /Ready to accept/.test(text) && resolve(undefined))
      server.on('exit', () => reject(new Error('Redis did not start.')))
    })
  }

  async function stop() {
    if (server.kill('SIGKILL')) await once(server, 'exit')
  }

  await start()
  return { url: `redis://127.0.0.1:${port}`, start, stop }
}
