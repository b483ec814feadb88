import { binOf, generate, install, runNode } from './workspace.mjs'

install()
// The router imports the generated Prisma client, though nothing here connects.
generate()
await runNode(binOf('tsx'), ['--conditions=waybill-source', 'apps/server/scripts/openapi.ts'])
