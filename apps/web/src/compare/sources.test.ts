import { readFileSync } from 'node:fs'
import { SCENARIOS } from '@waybill/scenarios'
import { getSources } from '@waybill/scenarios/sources'
import { expect, it } from 'vitest'

const CALLERS = new URL('../../../../packages/scenarios/src/callers/', import.meta.url)

const variants = SCENARIOS.flatMap((scenario) => scenario.variants.map((variant) => ({ scenario, variant })))

it.each(variants)(
  'shows the file that $variant.name runs in $scenario.name',
  async ({ scenario, variant }) => {
    const file = new URL(`${scenario.name}/${variant.name}.ts`, CALLERS)
    expect(variant.run).toBe((await import(file.pathname)).run)
    expect(getSources(scenario, variant).caller).toBe(readFileSync(file, 'utf8'))
  },
)
