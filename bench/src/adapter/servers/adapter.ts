import { createServer } from 'node:http'
import { createRestHandler } from '@waybill/trpc-rest/node'
import { createContext, createRouter } from '../router.ts'
import { otherRouteCount, serve } from './serve.ts'

const handle = createRestHandler({ router: createRouter(otherRouteCount), createContext })

await serve(createServer((req, res) => void handle(req, res)))
