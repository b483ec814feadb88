import { TOKEN_PARAMETERS } from '@waybill/api'
import { getPath, type Handler } from '../http/handler.ts'
import type { TransportDependencies } from './context.ts'
import { createRestTransport } from './rest.ts'

/** The token endpoint is a REST route, but RFC 6749 leaves its caller none of the choices that the others offer. */
export function createTokenTransport(deps: TransportDependencies): Handler {
  const handle = createRestTransport(deps)
  return (req, res) => {
    // §5.1: the response is JSON.
    req.headers.accept = 'application/json'
    // The procedure authenticates the client. A bearer key would add that client's envelope or encryption.
    if (!/^basic /i.test(req.headers.authorization ?? '')) delete req.headers.authorization
    // §3.2: unknown parameters are ignored. Known ones belong in the body, and stay so as to be rejected.
    const path = getPath(req)
    const known = [...new URLSearchParams(req.url?.slice(path.length))].filter(([name]) =>
      TOKEN_PARAMETERS.includes(name),
    )
    req.url = known.length > 0 ? `${path}?${new URLSearchParams(known).toString()}` : path
    return handle(req, res)
  }
}
