import { binOf, build, install, runNode } from './workspace.mjs'

const [name, ...options] = process.argv.slice(2)

install()
build()
await runNode(binOf('tsx'), ['--conditions=waybill-source', `bench/src/${name}/main.ts`, ...options])
