import fs from 'node:fs'
import type { IncomingMessage } from 'node:http'
import path from 'node:path'
import type { Duplex } from 'node:stream'
import { SetupError } from '@waybill/db'
import { CONSOLE } from '../paths.ts'
import type { Handler } from './handler.ts'
import { prepareConsoleHeaders } from './page-headers.ts'

/** Serves every path that no other route matches. */
export interface WebConsole {
  handle: Handler
  upgrade?: (req: IncomingMessage, socket: Duplex, head: Buffer) => void
  close?: () => Promise<void>
}

export async function openBuiltConsole(publicUrl?: string): Promise<WebConsole> {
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
      for (const [name, value] of Object.entries(prepareConsoleHeaders(req, { publicUrl })))
        res.setHeader(name, value)
      return handle(req, res)
    },
    close: () => app.close(),
  }
}
