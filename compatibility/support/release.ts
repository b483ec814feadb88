import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import type * as Sdk from '@waybill/sdk'
import { CHECKOUT, type Credentials } from './build.ts'

/** What the tests have to know about the recorded data. No credential here protects anything else. */
export interface Installation {
  secret: string
  clients: Record<'plain' | 'channelBound' | 'signing' | 'revoked', Credentials>
  owner: { email: string; password: string; cookie: string }
  invitation: { email: string; token: string }
  webhook: { id: string; secret: string }
  erasedOrderId: string
  pendingTaskId: string
  /** Sent by the plain client with an `Idempotency-Key`. */
  idempotentRequests: { key: string; path: string; body: object; response: object }[]
}

const COMPATIBILITY = path.join(CHECKOUT, 'compatibility')

/** A folder of fixtures, such as `v1`. */
export class Release {
  constructor(readonly name: string) {}

  resolve(file: string): string {
    return path.join(COMPATIBILITY, this.name, file)
  }

  readText(file: string): string {
    return fs.readFileSync(this.resolve(file), 'utf8')
  }

  readJson<Content>(file: string): Content {
    return JSON.parse(this.readText(file)) as Content
  }

  readLines(file: string): string[] {
    return this.readText(file).trimEnd().split('\n')
  }

  write(file: string, content: string | Uint8Array): void {
    fs.mkdirSync(path.dirname(this.resolve(file)), { recursive: true })
    fs.writeFileSync(this.resolve(file), content)
  }

  /** The packed SDK, with this checkout's copies of its dependencies, so that no registry is needed. */
  async importSdk(): Promise<typeof Sdk> {
    const project = fs.mkdtempSync(path.join(os.tmpdir(), 'waybill-sdk-'))
    // Vitest leaves what is under node_modules to Node.
    const folder = path.join(project, 'node_modules', 'sdk')
    try {
      fs.mkdirSync(folder, { recursive: true })
      execFileSync('tar', ['-xzf', this.resolve('sdk.tgz'), '-C', folder, '--strip-components=1'])
      fs.symlinkSync(path.join(CHECKOUT, 'node_modules'), path.join(folder, 'node_modules'), 'junction')
      return (await import(pathToFileURL(path.join(folder, 'dist/index.js')).href)) as typeof Sdk
    } finally {
      fs.rmSync(project, { recursive: true })
    }
  }
}

export function listReleases(): Release[] {
  return fs
    .readdirSync(COMPATIBILITY)
    .filter((name) => /^v\d+$/.test(name))
    .map((name) => new Release(name))
}
