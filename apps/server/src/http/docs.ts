import { readFile } from 'node:fs/promises'
import path from 'node:path'
import { REST_BASE } from '@waybill/api'
import { DOCS_ASSETS } from '../paths.ts'
import { type Handler, pathOf, sendJson } from './handler.ts'

export const DOCS_BASE = '/docs'

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Waybill API</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${DOCS_BASE}/swagger-ui.css">
<style>body { margin: 0 } .swagger-ui .wrapper { max-width: 1120px } .swagger-ui .info { margin: 32px 0 }</style>
<main id="reference"></main>
<script src="${DOCS_BASE}/swagger-ui-bundle.js"></script>
<script src="${DOCS_BASE}/start.js"></script>
</html>
`

// Without `validatorUrl: null` the viewer would send the document's address to its maker's validator.
const START = `SwaggerUIBundle({
  url: '${REST_BASE}/openapi.json',
  dom_id: '#reference',
  validatorUrl: null,
  deepLinking: true,
  tryItOutEnabled: true,
  displayRequestDuration: true,
  defaultModelsExpandDepth: 0,
})
`

const fromBuild = (name: string) => (): Promise<Buffer> => readFile(path.join(DOCS_ASSETS, name))

const FILES = new Map<string, [type: string, content: () => string | Promise<Buffer>]>([
  ['', ['text/html', () => PAGE]],
  ['start.js', ['text/javascript', () => START]],
  ['swagger-ui-bundle.js', ['text/javascript', fromBuild('swagger-ui-bundle.js')]],
  ['swagger-ui.css', ['text/css', fromBuild('swagger-ui.css')]],
])

/** The interactive API reference. Its policy lets it reach no other host. */
export const docs: Handler = async (req, res) => {
  const file = FILES.get(pathOf(req).slice(DOCS_BASE.length + 1))
  if (!file) return sendJson(res, 404, { code: 'NOT_FOUND' })
  const [type, content] = file
  const body = await content()
  res.writeHead(200, {
    'Content-Type': `${type}; charset=utf-8`,
    'Cache-Control': 'max-age=3600',
    'Content-Security-Policy': "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'",
    'X-Content-Type-Options': 'nosniff',
  })
  res.end(body)
}
