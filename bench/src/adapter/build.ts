import { join } from 'node:path'
import { build } from 'esbuild'
import type { Candidate } from './candidates.ts'

export const OUTPUT_FOLDER = join(import.meta.dirname, '../../dist/adapter')

/** Compiles the servers and the adapter's source to JavaScript. Every other package runs as published. */
export async function buildServers(candidates: Candidate[]): Promise<void> {
  const entries = new Set(candidates.map(({ entry }) => join(import.meta.dirname, 'servers', `${entry}.ts`)))
  await build({
    entryPoints: [...entries],
    outdir: OUTPUT_FOLDER,
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    conditions: ['waybill-source'],
    plugins: [
      {
        name: 'published-packages',
        setup(plugin) {
          plugin.onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
            kind === 'entry-point' || path.startsWith('@waybill/') ? undefined : { external: true },
          )
        },
      },
    ],
  })
}
