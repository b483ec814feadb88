import { build, install } from './workspace.mjs'

install({ justInstalled: process.env.npm_lifecycle_event === 'prepare' })
build()
