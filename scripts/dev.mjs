import { once } from 'node:events'
import net from 'node:net'
import path from 'node:path'
import { binOf, install, runNode } from './workspace.mjs'

install()

// `next dev` gets a port of its own behind the server's, so that the URLs are those of `npm start`.
const probe = net.createServer().listen(0, '127.0.0.1')
await once(probe, 'listening')
process.env.WAYBILL_DEV_CONSOLE_PORT ??= String(probe.address().port)
probe.close()

// turbo runs each task in its own folder.
if (process.env.WAYBILL_DATA_DIR) process.env.WAYBILL_DATA_DIR = path.resolve(process.env.WAYBILL_DATA_DIR)

await runNode(binOf('turbo'), ['dev'])
