import { z } from 'zod'
import { link } from '../../../platform/values/link.ts'
import { code, country, nonBlankText, pathId } from '../../../platform/values/text.ts'
import { timestamps } from '../../../platform/values/time.ts'
import { version } from '../../../platform/values/version.ts'

const codeDocs = { description: "The warehouse's code.", examples: ['MAIN'] }
const nameDocs = { description: 'Its name.', examples: ['Main warehouse'] }
const countryDocs = { description: 'Where it is, as an ISO 3166 code.', examples: ['US'] }

export const warehouseCode = code.meta(codeDocs)
export const warehouseCodeParam = pathId.meta(codeDocs)
export const warehouseCodeOutput = z.string().meta(codeDocs)

const fields = {
  name: nonBlankText(200).meta(nameDocs),
  country: country.nullable().meta(countryDocs),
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
    name: z.string().meta(nameDocs),
    country: z.string().nullable().meta(countryDocs),
    priority: fields.priority,
    version,
    ...timestamps,
    links: z.object({ self: link('This warehouse.', '/warehouses/MAIN') }).describe('Paths to follow.'),
  })
  .meta({ id: 'Warehouse', description: 'A place that holds stock.' })

export type Warehouse = z.infer<typeof warehouse>
