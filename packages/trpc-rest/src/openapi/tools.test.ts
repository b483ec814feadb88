import { spawnSync } from 'node:child_process'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import openapiTypescript, { astToString, type OpenAPI3 } from 'openapi-typescript'
import { expect, it, onTestFinished } from 'vitest'
import { generateOpenApi } from './generate.ts'
import { documentOptions, features, gallery } from './test/gallery.ts'

const document = generateOpenApi(gallery, { ...documentOptions, ...features })

it("passes Redocly's recommended rules without a warning", async () => {
  const folder = await mkdtemp(join(tmpdir(), 'openapi-'))
  onTestFinished(() => rm(folder, { recursive: true }))
  await writeFile(join(folder, 'openapi.json'), JSON.stringify(document))

  const redocly = createRequire(import.meta.url).resolve('@redocly/cli/bin/cli.js')
  const { stdout } = spawnSync(
    process.execPath,
    [redocly, 'lint', 'openapi.json', '--extends=recommended', '--format=json'],
    {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' },
    },
  )
  expect(JSON.parse(stdout).problems).toEqual([])
})

it('is read by openapi-typescript', async () => {
  const types = astToString(await openapiTypescript(document as OpenAPI3))
  expect(types).toContain('"application/json": components["schemas"]["Painting"]')
  expect(types).toContain('rooms: components["schemas"]["PlanNode"][]')
  expect(types).toContain('styles?: ("baroque" | "modern")[]')
})
