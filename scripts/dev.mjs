import { install, runTurbo } from './workspace.mjs'

install()
await runTurbo(['dev'])
