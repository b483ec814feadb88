import { once } from 'node:events'
import net from 'node:net'

/** Stands between Waybill and the test's PostgreSQL, as a network that can fail. The caller closes it. */
export async function startRelay(databaseUrl: string) {
  const target = new URL(databaseUrl)
  const sockets = new Set<net.Socket>()
  let state: 'open' | 'hanging' | 'down' = 'open'
  let responseToLose: RegExp | undefined

  const server = net.createServer((near) => {
    if (state === 'down') return void near.resetAndDestroy()
    const far = net.connect(Number(target.port), target.hostname)
    let losesResponse = false
    for (const socket of [near, far]) {
      sockets.add(socket.setNoDelay())
      socket.on('error', () => {})
      socket.on('close', () => [near, far].forEach((each) => sockets.delete(each.destroy())))
    }
    near.on('data', (bytes) => {
      if (responseToLose?.test(bytes.toString('latin1'))) [losesResponse, responseToLose] = [true, undefined]
      if (state === 'open') far.write(bytes)
    })
    far.on('data', (bytes) => (losesResponse ? near.destroy() : state === 'open' && near.write(bytes)))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  const url = new URL(databaseUrl)
  url.port = String((server.address() as net.AddressInfo).port)
  function setState(next: typeof state) {
    state = next
    if (next !== 'hanging') for (const socket of sockets) socket.destroy()
  }
  return {
    url: url.href,
    setState,
    /** The next message that matches reaches PostgreSQL, and its response is lost with the connection. */
    loseResponseTo: (pattern: RegExp) => void (responseToLose = pattern),
    close: () => (setState('down'), void server.close()),
  }
}
