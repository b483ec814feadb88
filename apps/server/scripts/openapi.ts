// Writes the OpenAPI document and the SDK's types.
import { mkdir, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { buildDocument, ROOT } from './openapi-document.ts'
import { generateFiles } from './openapi-files.ts'

for (const [file, text] of Object.entries(await generateFiles(await buildDocument()))) {
  await mkdir(path.dirname(path.join(ROOT, file)), { recursive: true })
  await writeFile(path.join(ROOT, file), text)
  console.log(`Wrote ${file}`)
}
