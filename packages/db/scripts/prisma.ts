// Runs Prisma's `generate`, `validate` or `format`. None of them uses the schema engine that the CLI
// would download first, so the CLI is told that it already has one.
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

const cli = createRequire(import.meta.url).resolve('prisma/build/index.js')
const schema = fileURLToPath(new URL('../../../prisma', import.meta.url))

const { status } = spawnSync(process.execPath, [cli, ...process.argv.slice(2), '--schema', schema], {
  stdio: 'inherit',
  env: {
    ...process.env,
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    PRISMA_HIDE_UPDATE_MESSAGE: '1',
    CHECKPOINT_DISABLE: '1',
  },
})
process.exitCode = status ?? 1
