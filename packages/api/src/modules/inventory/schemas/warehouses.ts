import { z } from 'zod'
import { link } from '../../../platform/values/link.ts'
import { code, country, nonBlankText, pathId } from '../../../platform/values/text.ts'
import { timestamps } from '../../../platform/values/time.ts'
import { version } from '../../../platform/values/version.ts'

const aboutCode = { description: "The warehouse's code.", examples: ['MAIN'] }
const aboutName = { description: 'Its name.', examples: ['Main warehouse'] }
const aboutCountry = { description: 'Where it is, as an ISO 3166 code.', examples: ['US'] }

export const warehouseCode = code.meta(aboutCode)
export const warehouseCodeParam = pathId.meta(aboutCode)
export const warehouseCodeOutput = z.string().meta(aboutCode)

const fields = {
  name: nonBlankText(200).meta(aboutName),
  country: country.nullable().meta(aboutCountry),
  priority: z
    .int()
    .min(0)
    .max(1_000_000)
    .meta({ description: 'Lower numbers serve first. 100 by default.', examples: [100] }),
}

export const warehouseChanges = z.strictObject(fields).partial()
export const newWarehouse = warehouseChanges.extend({ code: warehouseCode, name: fields.name })

export const warehouse = z
  .object({
    code: warehouseCodeOutput,
    name: z.string().meta(aboutName),
    country: z.string().nullable().meta(aboutCountry),
    priority: fields.priority,
    version,
    ...timestamps,
    links: z.object({ self: link('This warehouse.', '/warehouses/MAIN') }).describe('Paths to follow.'),
  })
  .meta({ id: 'Warehouse', description: 'A place that holds stock.' })

export type Warehouse = z.infer<typeof warehouse>
