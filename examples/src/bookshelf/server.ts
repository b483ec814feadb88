import { createServer, type Server } from 'node:http'
import { createRestHandler } from '@waybill/trpc-rest/node'
import { generateOpenApi } from '@waybill/trpc-rest/openapi'
import { router, type Shelf } from './router.ts'

// Shared by the handler and the generator, so that the document matches the server.
const features = { index: true, fields: true, pretty: true, formats: ['xml'] } as const

export function createBookshelfServer(): Server {
  const shelf: Shelf = { books: new Map(), lastId: 0 }
  const handle = createRestHandler({
    router,
    basePath: '/api',
    createContext: () => ({ shelf }),
    ...features,
  })
  const document = JSON.stringify(
    generateOpenApi(router, { title: 'Bookshelf', version: '1.0.0', baseUrl: '/api', ...features }),
  )

  return createServer((req, res) => {
    if (req.url === '/openapi.json') res.writeHead(200, { 'content-type': 'application/json' }).end(document)
    else void handle(req, res)
  })
}
