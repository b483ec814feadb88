import { mkdir, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { Command } from 'commander'
import { baselineOf, breaksBetween, readReleased, RELEASED } from './openapi-breaks.ts'
import { currentDocument, ROOT } from './openapi-document.ts'
import { generatedFiles } from './openapi-files.ts'

const { release, acceptBreaks } = new Command('npm run openapi --')
  .description("Writes the OpenAPI document and the SDK's types, and checks them against the last release.")
  .option('--release', `promise the API as it is now, by moving ${RELEASED}`)
  .option('--accept-breaks', 'with --release: do so even though it breaks the last release')
  .parse()
  .opts<{ release?: true; acceptBreaks?: true }>()

async function write(file: string, text: string): Promise<void> {
  await mkdir(path.dirname(path.join(ROOT, file)), { recursive: true })
  await writeFile(path.join(ROOT, file), text)
  console.log(`Wrote ${file}`)
}

const document = await currentDocument()
for (const [file, text] of Object.entries(await generatedFiles(document))) await write(file, text)

const breaks = await breaksBetween(await readReleased(), document)
if (breaks.length > 0) console.error(['This breaks the released API:', ...breaks].join('\n  '))
if (breaks.length > 0 && !(release && acceptBreaks)) process.exitCode = 1
else if (release) await write(RELEASED, baselineOf(document))
