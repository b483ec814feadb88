import { binOf, build, install, runNode } from './workspace.mjs'

install()
build()
await runNode(binOf('vitest'), ['run', '--project=!checkout'])
await runNode(binOf('@playwright/test', 'playwright'), ['test'])
