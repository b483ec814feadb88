import { once } from 'node:events'
import net from 'node:net'

/** Stands between Waybill and the test's PostgreSQL, as a network that can fail. The caller closes it. */
export async function startRelay(databaseUrl: string) {
  const target = new URL(databaseUrl)
  const sockets = new Set<net.Socket>()
  let state: 'open' | 'hanging' | 'away' = 'open'
  let lastWords: RegExp | undefined

  const server = net.createServer((near) => {
    if (state === 'away') return void near.resetAndDestroy()
    const far = net.connect(Number(target.port), target.hostname)
    let isDoomed = false
    for (const socket of [near, far]) {
      sockets.add(socket.setNoDelay())
      socket.on('error', () => {})
      socket.on('close', () => [near, far].forEach((each) => sockets.delete(each.destroy())))
    }
    near.on('data', (bytes) => {
      if (lastWords?.test(bytes.toString('latin1'))) [isDoomed, lastWords] = [true, undefined]
      if (state === 'open') far.write(bytes)
    })
    far.on('data', (bytes) => (isDoomed ? near.destroy() : state === 'open' && near.write(bytes)))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  const url = new URL(databaseUrl)
  url.port = String((server.address() as net.AddressInfo).port)
  function become(next: typeof state) {
    state = next
    if (next !== 'hanging') for (const socket of sockets) socket.destroy()
  }
  return {
    url: url.href,
    become,
    /** The next message that matches reaches PostgreSQL, and its answer is lost with the connection. */
    loseAnswerTo: (pattern: RegExp) => void (lastWords = pattern),
    close: () => (become('away'), void server.close()),
  }
}
