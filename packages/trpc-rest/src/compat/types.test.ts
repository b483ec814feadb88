import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, it } from 'vitest'

it('type-checks programs written for trpc-to-openapi once the import points here', () => {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  const project = join(import.meta.dirname, 'test/tsconfig.swapped.json')
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', project], { encoding: 'utf8' })
  expect([stdout, status]).toEqual(['', 0])
}, 180_000)
