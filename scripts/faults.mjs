import { binOf, build, install, runNode } from './workspace.mjs'

// `npm test` runs the same tests with one round.
process.env.WAYBILL_FAULT_ROUNDS ??= '5'

install()
build()
await runNode(binOf('vitest'), ['run', '--project=integration', 'test/faults/', ...process.argv.slice(2)])
