// A module of the API is imported through its index.ts. The one exception is for files that a browser loads: those may
// import only each other, so a module's schemas import another module's schemas directly.
import path from 'node:path'
import { visitImports } from './import-graph.js'

const toPosix = (file) => file.replaceAll(path.sep, '/')

function locate(file) {
  const [, module, inside] = /\/src\/modules\/([^/]+)\/(.*)$/.exec(toPosix(file)) ?? []
  return { module, inside }
}

const isSchemas = (file) => /\/src\/(modules\/[^/]+\/)?schemas(\.ts$|\/)/.test(toPosix(file))

export default {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      pastIndex: 'Import the {{module}} module through its index.ts.',
      serverCode: 'A browser loads this file, so of a module it may import only the schemas.',
      platform: 'The platform knows no module. Let {{module}} subscribe to an event.',
    },
  },
  create(context) {
    const file = context.filename
    const own = locate(file).module

    function findViolation(target) {
      const { module, inside } = locate(target)
      if (!module) return undefined
      if (/\/src\/platform\/.*(?<!\.test)\.ts$/.test(toPosix(file))) return 'platform'
      if (isSchemas(file) && !isSchemas(target)) return 'serverCode'
      if (module === own) return undefined
      const entries = isSchemas(file) ? ['schemas.ts', 'schemas/index.ts'] : ['index.ts']
      return entries.includes(inside) ? undefined : 'pastIndex'
    }

    return visitImports(file, (target, node) => {
      const messageId = findViolation(target)
      if (messageId) context.report({ node, messageId, data: locate(target) })
    })
  },
}
