// An order's optional text fields. One entry here, with its column, is all that the API needs: creating, editing,
// replacing, reading and erasing an order all follow this table.
import { z } from 'zod'
import { email, nonBlankText, text } from '../../../platform/values/text.ts'

const FIELDS = {
  customerId: {
    input: nonBlankText(200),
    description: "The seller's own ID for the buyer.",
    example: 'CUST001',
  },
  email: { input: email, description: "The buyer's email address.", example: 'buyer@example.com' },
  note: { input: text(5000), description: 'Free text.', example: 'Leave at the door.' },
}

export type OptionalField = keyof typeof FIELDS

export type OptionalFields = Record<OptionalField, string | null>

export const OPTIONAL_FIELDS = Object.keys(FIELDS) as OptionalField[]

function mapFields<Value>(toValue: (name: OptionalField) => Value): Record<OptionalField, Value> {
  return Object.fromEntries(OPTIONAL_FIELDS.map((name) => [name, toValue(name)])) as Record<
    OptionalField,
    Value
  >
}

function getDocs(name: OptionalField): z.core.GlobalMeta {
  return { description: FIELDS[name].description, examples: [FIELDS[name].example] }
}

export const optionalFieldInputs = mapFields((name) => FIELDS[name].input.nullish().meta(getDocs(name)))

export const optionalFieldOutputs = mapFields((name) => z.string().nullable().meta(getDocs(name)))

export const CLEARED_OPTIONAL_FIELDS: OptionalFields = mapFields(() => null)

/** Every one of the fields, as null where `source` lacks it. */
export function pickOptionalFields(source: Partial<OptionalFields>): OptionalFields {
  return mapFields((name) => source[name] ?? null)
}
