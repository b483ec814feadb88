// Runs the tests of what has changed since the last commit, and then those of each file that is saved.
// With `--run` it ends after the first run.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { findRelatedTests } from './related-tests.mjs'
import { buildServer, generate, install, root } from './workspace.mjs'

install()
const { startVitest } = await import('vitest/node')

const listGitFiles = (...args) =>
  execFileSync('git', [...args, '-z'], { cwd: root, encoding: 'utf8' }).split('\0')
const changed = [
  ...listGitFiles('diff', '--name-only', 'HEAD'),
  ...listGitFiles('ls-files', '--others', '--exclude-standard'),
]
const tests = [...new Set(changed.flatMap((file) => findRelatedTests(root, file)))]

/** Most tests run from source. Some need the Prisma client, and a few start the built command line. */
const prepareRun = {
  onTestRunStart(specifications) {
    if (
      specifications.some(({ moduleId }) =>
        fs.readFileSync(moduleId, 'utf8').includes('@waybill/testing/command'),
      )
    )
      buildServer()
    else if (specifications.some(({ project }) => project.name === 'integration')) generate()
  },
}

const options = {
  root,
  project: ['unit', 'adapter', 'integration'],
  reporters: ['default', prepareRun],
  // Loading the server is a third of a module's test time, so each worker does it once. `npm test` isolates the files.
  isolate: false,
}

if (process.argv.includes('--run')) {
  if (tests.length === 0) console.log('Nothing that has tests has changed since the last commit.')
  else await startVitest('test', tests, { ...options, watch: false })
} else {
  const toRelative = (file) => path.relative(root, file).replaceAll(path.sep, '/')
  const watchTriggerPatterns = [
    { pattern: /\/src\//, testsToRun: (file) => findRelatedTests(root, toRelative(file)) },
  ]
  // Not as filters, which would hold for every later run too.
  const vitest = await startVitest('test', [], {
    ...options,
    watch: true,
    standalone: true,
    watchTriggerPatterns,
  })
  if (tests.length > 0) await vitest.rerunTestSpecifications(await vitest.globTestSpecifications(tests))
}
