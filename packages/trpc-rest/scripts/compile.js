// One output file for each source file, so that the entry points share their modules under `require` too.
import { spawnSync } from 'node:child_process'
import { rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')

function compile(...flags) {
  const { status } = spawnSync(process.execPath, [tsc, '-p', 'tsconfig.build.json', ...flags], {
    cwd: root,
    stdio: 'inherit',
  })
  if (status !== 0) process.exit(1)
}

rmSync(join(root, 'dist'), { recursive: true, force: true })
compile('--outDir', 'dist/esm')
compile('--outDir', 'dist/cjs', '--module', 'commonjs', '--verbatimModuleSyntax', 'false', '--noCheck')
writeFileSync(join(root, 'dist/cjs/package.json'), '{ "type": "commonjs" }\n')
