import { build, install } from './workspace.mjs'

install()
build()

// npm runs scripts in the package's folder, but a path in an argument means the folder that the user is in.
process.chdir(process.env.INIT_CWD ?? '.')
await import('../apps/server/dist/waybill.js')
