// The form, the order page and the timeline follow the API's list of optional text fields. A new field needs only its
// label, under `orders.fields` in each message file.
import { OPTIONAL_FIELDS, type OptionalField } from '@waybill/api/schemas'

/** The note is longer, and has a place of its own. */
export const SINGLE_LINE_FIELDS = OPTIONAL_FIELDS.filter((name) => name !== 'note')

export function mapOptionalFields<Value>(
  toValue: (name: OptionalField) => Value,
): Record<OptionalField, Value> {
  return Object.fromEntries(OPTIONAL_FIELDS.map((name) => [name, toValue(name)])) as Record<
    OptionalField,
    Value
  >
}
