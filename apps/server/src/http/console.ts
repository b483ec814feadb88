import fs from 'node:fs'
import type { IncomingMessage } from 'node:http'
import path from 'node:path'
import type { Duplex } from 'node:stream'
import { SetupError } from '@waybill/db'
import type { Handler } from './handler.ts'
import { guardConsole } from './page-headers.ts'
import { CONSOLE } from '../paths.ts'

/** What answers every path that is not a door. */
export interface Console {
  handle: Handler
  upgrade?: (req: IncomingMessage, socket: Duplex, head: Buffer) => void
  close?: () => Promise<void>
}

export async function builtConsole(publicUrl?: string): Promise<Console> {
  if (!fs.existsSync(path.join(CONSOLE, '.next', 'BUILD_ID'))) {
    throw new SetupError('The console is not built; run "npm start", which builds it.')
  }
  process.env.NEXT_TELEMETRY_DISABLED = '1'
  const next = (await import('next')).default
  const app = next({ dir: CONSOLE, dev: false, quiet: true })
  await app.prepare()
  const handle = app.getRequestHandler()
  return {
    handle(req, res) {
      for (const [name, value] of Object.entries(guardConsole(req, { publicUrl }))) res.setHeader(name, value)
      return handle(req, res)
    },
    close: () => app.close(),
  }
}
