import { z } from 'zod'

export const errorPage = z
  .object({
    code: z.string().meta({ description: 'The error.', examples: ['STOCK_NOT_ENOUGH'] }),
    codeNumber: z.int().meta({ description: 'The same as a number.', examples: [200001] }),
    status: z.int().meta({ description: 'Its HTTP status.', examples: [422] }),
    title: z.string().meta({ description: 'Its title.', examples: ['Not enough stock'] }),
    description: z.string().describe('When it happens, and what to do.'),
  })
  .meta({ id: 'ErrorDescription', description: 'An entry of the error catalogue.' })

const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'"

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
}

/** For someone who follows a problem's `type` in a browser. */
export function renderErrorPage(page: z.infer<typeof errorPage>, { language }: { language: string }): string {
  return `<!doctype html>
<html lang="${language}">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.code} · Waybill API</title>
<link rel="icon" href="data:,">
<style>
  :root { color-scheme: light dark; font: 16px/1.6 system-ui, sans-serif }
  main { max-width: 40rem; margin: 4rem auto; padding: 0 1rem }
  h1 { margin: 0 }
</style>
<main>
  <p><code>${page.code}</code> · ${page.codeNumber} · HTTP ${page.status}</p>
  <h1>${escape(page.title)}</h1>
  <p>${escape(page.description).replace(/`([^`]+)`/g, '<code>$1</code>')}</p>
  <p><a href="/docs">Waybill API</a></p>
</main>
</html>
`
}
