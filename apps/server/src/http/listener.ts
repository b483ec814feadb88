import { once } from 'node:events'
import http from 'node:http'
import type { AddressInfo } from 'node:net'
import { isUnreachable, SetupError } from '@waybill/db'
import type { Log } from '../log.ts'
import type { Settings } from '../settings.ts'
import type { WebConsole } from './console.ts'
import { getPath, type Handler, sendJson, sendUnavailable } from './handler.ts'
import { dropSlowClients, getTimeoutOptions } from './slow-clients.ts'

export interface Application {
  handle: Handler
  upgrade: WebConsole['upgrade']
  /** Whether requests can be served right now. */
  isReady: () => Promise<boolean>
}

export interface Listener {
  url: string
  /** Requests that arrive earlier wait until this is called. */
  serve: (application: Application) => void
  /** Stops accepting requests, and lets those in flight finish. */
  close: () => Promise<void>
}

const GRACE_MS = 20_000

/** Binds the port before any slow startup work, so that a port conflict is reported immediately. */
export async function listen(settings: Settings, log: Log): Promise<Listener> {
  const { HOST: host, PORT: port } = settings
  const timeoutMs = settings.WAYBILL_CLIENT_TIMEOUT * 1000
  let current: Application | undefined
  let closing = false
  let serve: Listener['serve'] = () => {}
  const started = new Promise<Application>(
    (resolve) => (serve = (application) => resolve((current = application))),
  )

  const handleRequest: Handler = async (req, res) => {
    const path = getPath(req)
    // Tells the client to open a new connection for its next request, instead of having this one cut.
    if (closing) res.setHeader('Connection', 'close')
    if (path === '/healthz') return sendJson(res, 200, { status: 'ok' })
    if (path !== '/readyz') return (current ?? (await started)).handle(req, res)
    const ready = !closing && (await current?.isReady()) && !closing
    sendJson(res, ready ? 200 : 503, { status: ready ? 'ok' : 'unavailable' })
  }

  // Longer than the 60 seconds for which proxies keep a connection, so that they close first.
  const server = http.createServer(
    { keepAliveTimeout: 65_000, ...getTimeoutOptions(timeoutMs) },
    (req, res) => {
      handleRequest(req, res)?.catch((err: unknown) => {
        log.error({ err, requestId: req.headers['request-id'], path: getPath(req) }, 'Request failed')
        if (res.headersSent) res.destroy()
        else if (isUnreachable(err)) sendUnavailable(res)
        else sendJson(res, 500, { code: 'INTERNAL' })
      })
    },
  )
  dropSlowClients(server, timeoutMs)

  try {
    await once(server.listen({ host, port, backlog: 2048 }), 'listening')
  } catch (error) {
    throw new SetupError(describeListenError(error as NodeJS.ErrnoException, host, port))
  }
  void started.then(({ upgrade }) => upgrade && server.on('upgrade', upgrade))

  async function close(): Promise<void> {
    closing = true
    const idle = setInterval(() => server.closeIdleConnections(), 50)
    // A WebSocket is never idle, so under `turbo dev` shutdown does not wait.
    const grace = new Promise((resolve) => setTimeout(resolve, current?.upgrade ? 0 : GRACE_MS).unref())
    await Promise.race([once(server.close(), 'close'), grace])
    clearInterval(idle)
    server.closeAllConnections()
  }

  const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host.includes(':') ? `[${host}]` : host
  return { url: `http://${name}:${(server.address() as AddressInfo).port}`, serve, close }
}

function describeListenError({ code }: NodeJS.ErrnoException, host: string, port: number): string {
  if (code === 'EADDRINUSE')
    return `Port ${port} is already in use; stop what is using it, or set PORT to another.`
  if (code === 'EACCES') return `This user may not listen on port ${port}; set PORT to one above 1023.`
  return `Cannot listen on ${host} (${code}); set HOST to an address of this machine.`
}
