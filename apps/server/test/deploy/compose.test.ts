import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { SETTING_NAMES } from '../../src/settings.ts'

const read = (file: string) => readFileSync(new URL(`../../../../${file}`, import.meta.url), 'utf8')

/** The image sets the first three, which its ports, volume and health check rely on. */
const NOT_PASSED = ['HOST', 'PORT', 'WAYBILL_DATA_DIR', 'WAYBILL_DEV_CONSOLE_PORT']
const OWN_SERVICES = ['DATABASE_URL', 'REDIS_URL']

it('passes every setting to the containers, under its own name', () => {
  const [, block] = /^ {2}environment:\n((?: {4}.*\n)+)/m.exec(read('compose.yaml'))
  const passed = [...block.matchAll(/^ +(\w+): (.*)$/gm)].map(([, name, value]) => ({ name, value }))
  expect(passed.map(({ name }) => name).sort()).toEqual(
    SETTING_NAMES.filter((name) => !NOT_PASSED.includes(name)).sort(),
  )
  for (const { name, value } of passed.filter(({ name }) => !OWN_SERVICES.includes(name)))
    expect(value).toMatch(new RegExp(`^\\$\\{${name}:(-|\\?.+)\\}$`))
})
