import { createFetchHandler } from '../../../../../src/fetch.ts'
import { full, plain } from '../../../router.ts'

const handlers = { plain: createFetchHandler(plain), full: createFetchHandler(full) }

function handle(request: Request): Promise<Response> {
  return handlers[new URL(request.url).pathname.startsWith(full.basePath) ? 'full' : 'plain'](request)
}

export {
  handle as DELETE,
  handle as GET,
  handle as HEAD,
  handle as OPTIONS,
  handle as PATCH,
  handle as POST,
  handle as PUT,
}
