import { binOf, install, runNode, turbo } from './workspace.mjs'

install()
// The router imports the generated Prisma client, though nothing here connects.
turbo(['run', 'generate', '--output-logs=errors-only'])
await runNode(binOf('tsx'), ['--conditions=waybill-source', 'apps/server/scripts/openapi.ts'])
