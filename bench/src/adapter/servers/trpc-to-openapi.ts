import { createServer } from 'node:http'
import { createOpenApiHttpHandler } from 'trpc-to-openapi'
import { createContext, createRouter } from '../router.ts'
import { otherRouteCount, serve } from './serve.ts'

const handle = createOpenApiHttpHandler({ router: createRouter(otherRouteCount), createContext })

await serve(createServer((req, res) => void handle(req, res)))
