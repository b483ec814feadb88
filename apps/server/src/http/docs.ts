import { readFile } from 'node:fs/promises'
import path from 'node:path'
import { REST_BASE } from '@waybill/api'
import { DOCS_ASSETS } from '../paths.ts'
import { getPath, type Handler, sendJson } from './handler.ts'
import { getPageHeaders } from './page-headers.ts'

export const DOCS_BASE = '/docs'

// The viewer's own colours fall short of WCAG AA contrast.
const STYLE = `
body { margin: 0 }
#reference .wrapper { max-width: 1120px }
#reference .info { margin: 32px 0 }
#reference .info a { color: #155fae }
#reference .info .title small { background: #525866 !important }
#reference .opblock-get { --method: #155fae }
#reference .opblock-post { --method: #176e37 }
#reference .opblock-put { --method: #9c4700 }
#reference .opblock-patch { --method: #0b6b63 }
#reference .opblock-delete { --method: #b42121 }
#reference .opblock-summary-method { background: var(--method, #525866) }
#reference .btn.authorize { border-color: #176e37; color: #176e37 }
#reference .btn.authorize svg { fill: #176e37 }
#reference .btn.execute { border-color: #155fae; background: #155fae }
#reference .btn.cancel { border-color: #b42121; color: #b42121 }
#reference .download-contents { background: #525866 }
#reference :is(.parameter__in, .parameter__extension, .prop-format, .response-col_links) { color: #525866 }
#reference .parameter__name.required :is(span, sup), #reference .required::after { color: #b42121 }
#reference .response-control-media-type__accept-message { color: #176e37 }
`

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Waybill API</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${DOCS_BASE}/swagger-ui.css">
<style>${STYLE}</style>
<main id="reference"></main>
<script src="${DOCS_BASE}/swagger-ui-bundle.js"></script>
<script src="${DOCS_BASE}/start.js"></script>
</html>
`

// Without `validatorUrl: null`, Swagger UI would send the document's URL to its online validator.
const START_SCRIPT = `SwaggerUIBundle({
  url: '${REST_BASE}/openapi.json',
  dom_id: '#reference',
  validatorUrl: null,
  deepLinking: true,
  tryItOutEnabled: true,
  displayRequestDuration: true,
  defaultModelsExpandDepth: 0,
  syntaxHighlight: false,
  // With the console's cookie, an example sent without a key would act as whoever is signed in.
  requestInterceptor: (request) => (request.loadSpec ? request : Object.assign(request, { credentials: 'omit' })),
})

// The viewer leaves fields without names, puts links inside buttons, and keeps the keyboard out of panes that scroll.
new MutationObserver(() => {
  for (const field of document.querySelectorAll('.opblock :is(input, select, textarea):not([aria-label])')) {
    field.setAttribute('aria-label', field.closest('[data-param-name]')?.dataset.paramName ?? 'Request body')
  }
  document.querySelector('#servers')?.setAttribute('aria-label', 'Server')
  for (const link of document.querySelectorAll('.opblock-summary-control a[href]')) link.removeAttribute('href')
  for (const pane of document.querySelectorAll('.opblock pre:not([tabindex])')) pane.tabIndex = 0
}).observe(document.querySelector('#reference'), { childList: true, subtree: true })
`

const createAssetReader = (name: string) => (): Promise<Buffer> => readFile(path.join(DOCS_ASSETS, name))

const FILES = new Map<string, [type: string, content: () => string | Promise<Buffer>]>([
  ['', ['text/html', () => PAGE]],
  ['start.js', ['text/javascript', () => START_SCRIPT]],
  ['swagger-ui-bundle.js', ['text/javascript', createAssetReader('swagger-ui-bundle.js')]],
  ['swagger-ui.css', ['text/css', createAssetReader('swagger-ui.css')]],
])

/** The interactive API reference. Its content security policy blocks all other hosts. */
export const serveDocs: Handler = async (req, res) => {
  const file = FILES.get(getPath(req).slice(DOCS_BASE.length + 1))
  if (!file) return sendJson(res, 404, { code: 'NOT_FOUND' })
  const [type, content] = file
  const body = await content()
  res.writeHead(200, {
    'Content-Type': `${type}; charset=utf-8`,
    'Cache-Control': 'max-age=3600',
    ...getPageHeaders(),
  })
  res.end(body)
}
