import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { Caller } from '@waybill/testing/caller'
import { createKey, createTempFolder, serve } from '@waybill/testing/command'
import { migratedDatabase } from '@waybill/testing/database'
import { eventually, startReceiver } from '@waybill/testing/receiver'
import { SECRET } from '@waybill/testing/waybill'
import { Webhook } from 'standardwebhooks'
import { expect, it } from 'vitest'

/** Self-signed, for a day. Node can read certificates, but not make them. */
function createCertificate(name: string, subjectAltName: string) {
  const cwd = createTempFolder()
  const request = `req -x509 -newkey rsa:2048 -nodes -days 1 -keyout key -out cert -subj /CN=${name} -addext subjectAltName=${subjectAltName}`
  execFileSync('openssl', request.split(' '), { cwd, stdio: 'pipe' })
  return { key: readFileSync(path.join(cwd, 'key')), cert: readFileSync(path.join(cwd, 'cert')) }
}

// Node reads NODE_EXTRA_CA_CERTS only as it starts, so this needs a process of its own.
it('delivers over HTTPS only to a receiver whose certificate is trusted and has its name', async () => {
  const trusted = createCertificate('trusted', 'IP:127.0.0.1')
  const untrusted = createCertificate('untrusted', 'IP:127.0.0.1')
  const misnamed = createCertificate('misnamed', 'DNS:other.invalid')
  const authorities = path.join(createTempFolder(), 'authorities.pem')
  writeFileSync(authorities, Buffer.concat([trusted.cert, misnamed.cert]))
  const env = {
    DATABASE_URL: await migratedDatabase(),
    WAYBILL_SECRET: SECRET,
    WAYBILL_WEBHOOK_ALLOW_PRIVATE: 'true',
    NODE_EXTRA_CA_CERTS: authorities,
  }
  const [{ url }, key] = await Promise.all([serve(env), createKey(env)])
  const api = Caller.withKey(url, key)

  async function sendTestEvent(certificate) {
    const { url, received } = await startReceiver(() => 204, certificate)
    const { id, secret } = await api.ok('POST', '/webhook-endpoints', { url, events: ['task.failed'] })
    const { links } = await api.ok('POST', `/webhook-endpoints/${id}/test`)
    const attempt = await eventually(async () => {
      const { attempts } = await api.read(links.self)
      expect(attempts).not.toEqual([])
      return attempts[0]
    })
    return { attempt, events: received.map(({ body, headers }) => new Webhook(secret).verify(body, headers)) }
  }

  expect(await Promise.all([trusted, untrusted, misnamed].map(sendTestEvent))).toMatchObject([
    { attempt: { status: 204, error: null }, events: [{ type: 'webhook.test' }] },
    { attempt: { error: 'CONNECTION_FAILED', cause: 'DEPTH_ZERO_SELF_SIGNED_CERT' }, events: [] },
    { attempt: { error: 'CONNECTION_FAILED', cause: 'ERR_TLS_CERT_ALTNAME_INVALID' }, events: [] },
  ])
})
