import { ORDER_STATUSES } from '@waybill/api/schemas'
import dayjs from 'dayjs'
import {
  createParser,
  type inferParserType,
  parseAsInteger,
  parseAsString,
  parseAsStringLiteral,
  useQueryStates,
} from 'nuqs'
import type { Inputs } from '@/api/trpc.ts'

const parseAsDay = createParser({
  parse: (text) => (dayjs(text).format('YYYY-MM-DD') === text ? text : null),
  serialize: String,
})

const FILTERS = {
  status: parseAsStringLiteral(ORDER_STATUSES),
  channel: parseAsString,
  customerId: parseAsString,
  skuId: parseAsString,
  from: parseAsDay,
  to: parseAsDay,
}

type Values = inferParserType<typeof FILTERS>

export interface OrderFilters {
  values: Values
  input: Exclude<Inputs['orders']['list'], void>
  change: (changes: Partial<Values>) => void
  /** Undefined while there is nothing to clear. */
  clear: (() => void) | undefined
}

export function useOrderFilters(): OrderFilters {
  const [{ page, ...values }, set] = useQueryStates({ ...FILTERS, page: parseAsInteger })
  const { status, channel, customerId, skuId, from, to } = values
  return {
    values,
    input: {
      status: status ?? undefined,
      channel: channel?.trim() || undefined,
      customerId: customerId || undefined,
      skuId: skuId || undefined,
      // The API reads a bare day in UTC, but the list shows times in the browser's zone.
      startDate: from ? dayjs(from).startOf('day').toISOString() : undefined,
      endDate: to ? dayjs(to).endOf('day').toISOString() : undefined,
    },
    change: (changes) => void set({ ...changes, page: null }),
    clear: Object.values(values).some(Boolean) ? () => void set(null) : undefined,
  }
}
