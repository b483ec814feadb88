import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { binOf, install, planTasks, root, runNode, turbo } from './workspace.mjs'

const cache = process.env.WAYBILL_LINT_CACHE || path.join(root, 'node_modules', '.cache', 'waybill', 'lint')

install()
fs.mkdirSync(cache, { recursive: true })
// The linter's typed rules need the generated Prisma client, which this makes too.
turbo(['run', 'typecheck', '--output-logs=errors-only', '--concurrency=2'])
await runNode(binOf('typescript', 'tsc'), ['--project', 'compatibility'])
await runEslint()
await runNode(binOf('prettier'), [
  '--check',
  '--cache',
  '--cache-strategy=content',
  `--cache-location=${path.join(cache, 'prettier.json')}`,
  '.',
])
await runNode(binOf('knip'), ['--no-progress', '--no-config-hints'])

/**
 * Skips each workspace that has passed as it is now. ESLint's own cache goes by one file's content, so it would
 * miss what a typed rule finds after a change to another file. turbo's hash covers all that a workspace imports.
 * Each workspace has a process of its own, since the types of all of them do not fit in Node's default heap.
 */
async function runEslint() {
  const eslint = (args) => runNode(binOf('eslint'), ['--max-warnings=0', ...args])
  const before = listStamps()
  for (const { folder, stamp } of before) if (!fs.existsSync(stamp)) await eslint([folder])
  await eslint(before.map(({ folder }) => `--ignore-pattern=${folder}/`))
  // A workspace that was edited meanwhile has not been checked in either state.
  for (const { stamp } of listStamps())
    if (before.some((each) => each.stamp === stamp)) fs.writeFileSync(stamp, '')
}

function listStamps() {
  const setup = createHash('sha256')
  const rules = fs.readdirSync(path.join(root, 'lint')).map((name) => `lint/${name}`)
  for (const file of ['eslint.config.js', 'package-lock.json', 'scripts/lint.mjs', ...rules])
    setup.update(fs.readFileSync(path.join(root, file)))
  return (planTasks(['run', 'typecheck']) ?? [])
    .filter(({ task }) => task === 'typecheck')
    .map(({ directory, hash }) => ({
      folder: directory.replaceAll(path.sep, '/'),
      stamp: path.join(cache, `eslint-${setup.copy().update(hash).digest('hex')}`),
    }))
}
