// Writes the OpenAPI document and the SDK's types.
import { mkdir, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { currentDocument, ROOT } from './openapi-document.ts'
import { generatedFiles } from './openapi-files.ts'

for (const [file, text] of Object.entries(await generatedFiles(await currentDocument()))) {
  await mkdir(path.dirname(path.join(ROOT, file)), { recursive: true })
  await writeFile(path.join(ROOT, file), text)
  console.log(`Wrote ${file}`)
}
