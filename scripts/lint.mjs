import { binOf, install, runNode, turbo } from './workspace.mjs'

install()
// The linter's typed rules need the generated Prisma client, which this makes too.
turbo(['run', 'typecheck', '--output-logs=errors-only', '--concurrency=2'])
await runNode(binOf('eslint'), ['--max-warnings=0'])
await runNode(binOf('prettier'), ['--check', '.'])
await runNode(binOf('knip'), ['--no-progress', '--no-config-hints'])
