import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { DOCS_ASSETS } from '../src/paths.ts'

const FILES = [
  'swagger-ui-bundle.js',
  'swagger-ui-bundle.js.LICENSE.txt',
  'swagger-ui.css',
  'LICENSE',
  'NOTICE',
]

/** Copied rather than depended on: the package's install script reports each installation to a third party. */
export function copyDocsViewer(): void {
  const source = path.dirname(createRequire(import.meta.url).resolve('swagger-ui-dist/package.json'))
  fs.mkdirSync(DOCS_ASSETS, { recursive: true })
  for (const file of FILES) fs.copyFileSync(path.join(source, file), path.join(DOCS_ASSETS, file))
}
