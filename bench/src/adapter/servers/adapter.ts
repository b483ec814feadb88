import { createServer } from 'node:http'
import { createRestHandler } from '@waybill/trpc-rest/node'
import { createContext, createRouter } from '../router.ts'
import { otherRouteCount, serve } from './serve.ts'

await serve(createServer(createRestHandler({ router: createRouter(otherRouteCount), createContext })))
