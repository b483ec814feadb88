// Real PgBouncer, nginx and Caddy, each with the configuration that the docs print.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import net from 'node:net'
import os from 'node:os'
import path from 'node:path'
import { createCertificate } from '@waybill/testing/certificate'
import { freePort } from '@waybill/testing/redis'
import { expect, vi } from 'vitest'

const DOCS = fs.readFileSync(new URL('../../../../docs/operator/deploying.md', import.meta.url), 'utf8')
const WAIT = { timeout: 30_000, interval: 50 }

function findProgram(name: string) {
  const folders = [...process.env.PATH.split(path.delimiter), '/usr/sbin']
  return folders.map((folder) => path.join(folder, name)).find((file) => fs.existsSync(file))
}

export function hasProgram(name: string) {
  if (findProgram(name)) return true
  if (process.env.CI) throw new Error(`${name} is not installed.`)
  console.warn(`${name} is not installed: the tests behind it are skipped.`)
  return false
}

/** The docs' block in that language. Each key of `replacements` has to occur in it. */
function readConfiguration(language: string, replacements: Record<string, string>) {
  let text = DOCS.split(`\`\`\`${language}\n`)[1].split('```')[0]
  for (const [documented, actual] of Object.entries(replacements)) {
    expect(text).toContain(documented)
    text = text.replaceAll(documented, actual)
  }
  return text
}

/** Under root, PgBouncer and nginx's workers run as `nobody`. */
const NOBODY = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined

function createFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'waybill-test-'))
  if (NOBODY) fs.chownSync(folder, NOBODY.uid, NOBODY.gid)
  return folder
}

/** Resolves, once the port is open, with the function that stops the program and removes its folder. */
async function startProgram(name: string, args: string[], folder: string, port: number) {
  const child = spawn(findProgram(name), args, {
    ...NOBODY,
    cwd: folder,
    env: { HOME: folder, XDG_DATA_HOME: folder, XDG_CONFIG_HOME: folder },
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  let log = ''
  child.stderr.on('data', (text) => (log += text))
  const closed = once(child, 'close')
  async function stop() {
    // From 1.23, PgBouncer waits for its clients after SIGTERM.
    child.kill(name === 'pgbouncer' ? 'SIGKILL' : 'SIGTERM')
    await closed
    fs.rmSync(folder, { recursive: true, force: true })
  }
  await vi
    .waitFor(async () => {
      const socket = net.connect(port, '127.0.0.1')
      await once(socket, 'connect').finally(() => socket.destroy())
    }, WAIT)
    .catch(async () => {
      await stop()
      throw new Error(`${name} did not start:\n${log}`)
    })
  return stop
}

/** `edit` makes a wrong configuration out of the documented one. The caller stops it. */
export async function startPgBouncer(databaseUrl: string, edit = (text: string) => text) {
  const [folder, port, direct] = [createFolder(), await freePort(), new URL(databaseUrl)]
  const name = direct.pathname.slice(1)
  const configuration = readConfiguration('ini', {
    waybill: name,
    '/var/run/postgresql': folder,
    '/var/log/postgresql': folder,
    '/etc/pgbouncer': folder,
    'port=5432': `port=${direct.port}`,
    'listen_port = 6432': `listen_port = ${port}`,
  })
  fs.writeFileSync(path.join(folder, 'pgbouncer.ini'), edit(configuration))
  fs.writeFileSync(path.join(folder, 'userlist.txt'), `"${direct.username}" "${direct.password}"\n`)
  const sessionUrl = Object.assign(new URL(direct), { port }).href
  return {
    sessionUrl,
    transactionUrl: `${sessionUrl}_pooled`,
    stop: await startProgram('pgbouncer', ['pgbouncer.ini'], folder, port),
  }
}

export async function startNginx(port: number, waybillPort: number) {
  const folder = createFolder()
  const { cert, key } = createCertificate(folder)
  fs.chmodSync(key, 0o644)
  const site = readConfiguration('nginx', {
    '127.0.0.1:3000': `127.0.0.1:${waybillPort}`,
    'listen 443': `listen 127.0.0.1:${port}`,
    'orders.example.com': 'localhost',
    '/etc/ssl/waybill/fullchain.pem': cert,
    '/etc/ssl/waybill/privkey.pem': key,
  })
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((use) => `${use}_temp_path ${use};`)
  fs.writeFileSync(
    path.join(folder, 'nginx.conf'),
    `daemon off; pid nginx.pid; error_log stderr; events {} http { access_log off; ${paths.join(' ')}\n${site} }`,
  )
  const stop = await startProgram('nginx', ['-p', folder, '-c', 'nginx.conf'], folder, port)
  return { ca: fs.readFileSync(cert), stop }
}

export async function startCaddy(port: number, waybillPort: number) {
  const folder = createFolder()
  const site = readConfiguration('caddyfile', {
    '127.0.0.1:3000': `127.0.0.1:${waybillPort}`,
    'orders.example.com': `localhost:${port}`,
  })
  // For `localhost`, Caddy is its own authority. These keep it to its folder and its one port.
  const options = [
    'admin off',
    'skip_install_trust',
    'auto_https disable_redirects',
    'default_bind 127.0.0.1',
  ]
  fs.writeFileSync(path.join(folder, 'Caddyfile'), `{\n${options.join('\n')}\n}\n${site}`)
  const stop = await startProgram('caddy', ['run', '--config', 'Caddyfile'], folder, port)
  return { ca: fs.readFileSync(path.join(folder, 'caddy/pki/authorities/local/root.crt')), stop }
}
