import { createHTTPServer } from '@trpc/server/adapters/standalone'
import { createContext, createRouter } from '../router.ts'
import { otherRouteCount, serve } from './serve.ts'

await serve(createHTTPServer({ router: createRouter(otherRouteCount), createContext }))
