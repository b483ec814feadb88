// Bundles the server with the workspaces inlined. Other packages stay outside, as dependencies of the root package.
import fs from 'node:fs'
import { isBuiltin } from 'node:module'
import { build } from 'esbuild'
import root from '../../../package.json' with { type: 'json' }
import { copyDocsViewer } from './docs-viewer.ts'

fs.rmSync('dist', { recursive: true, force: true })

await build({
  entryPoints: { waybill: 'src/waybill.ts', supervisor: '../../packages/db/src/embedded/supervisor.ts' },
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  conditions: ['waybill-source'],
  sourcemap: true,
  plugins: [
    {
      name: 'root-dependencies',
      setup(bundler) {
        bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
          if (kind === 'entry-point' || path.startsWith('@waybill/') || isBuiltin(path)) return undefined
          const [name = path] = /^(@[^/]+\/)?[^/]+/.exec(path) ?? []
          if (name in root.dependencies) return { external: true }
          return {
            errors: [
              {
                text: `Add ${name} to the root package's dependencies, or an installed Waybill will lack it.`,
              },
            ],
          }
        })
      },
    },
  ],
})

copyDocsViewer()
