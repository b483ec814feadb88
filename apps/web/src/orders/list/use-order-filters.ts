import { CURRENCIES, HOLD_REASONS, ORDER_STATUSES, PAYMENT_STATUSES } from '@waybill/domain'
import dayjs from 'dayjs'
import {
  createParser,
  type inferParserType,
  parseAsArrayOf,
  parseAsBoolean,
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

const parseAsTime = createParser({
  parse: (text) => (text.includes('T') && dayjs(text).isValid() ? dayjs(text).toISOString() : null),
  serialize: String,
})

const FILTERS = {
  status: parseAsArrayOf(parseAsStringLiteral(ORDER_STATUSES)).withDefault([]),
  holdReason: parseAsStringLiteral(HOLD_REASONS),
  paymentStatus: parseAsStringLiteral(PAYMENT_STATUSES),
  overpaid: parseAsBoolean,
  currency: parseAsStringLiteral(CURRENCIES),
  channel: parseAsString,
  customerId: parseAsString,
  skuId: parseAsString,
  from: parseAsDay,
  to: parseAsDay,
  startDate: parseAsTime,
  endDate: parseAsTime,
}

type Values = inferParserType<typeof FILTERS>

export interface OrderFilters {
  values: Values
  input: Exclude<Inputs['orders']['list'], void>
  change: (changes: { [Name in keyof Values]?: Values[Name] | null }) => void
  /** Undefined while there is nothing to clear. */
  clear: (() => void) | undefined
}

export function useOrderFilters(): OrderFilters {
  const [{ page, ...values }, set] = useQueryStates({ ...FILTERS, page: parseAsInteger })
  const { status, channel, customerId, skuId, from, to } = values
  return {
    values,
    input: {
      status: status.length > 0 ? status : undefined,
      holdReason: values.holdReason ?? undefined,
      paymentStatus: values.paymentStatus ?? undefined,
      overpaid: values.overpaid || undefined,
      currency: values.currency ?? undefined,
      channel: channel?.trim() || undefined,
      customerId: customerId || undefined,
      skuId: skuId || undefined,
      // The API reads a bare day in UTC, but the list shows times in the browser's zone.
      startDate: from ? dayjs(from).startOf('day').toISOString() : (values.startDate ?? undefined),
      endDate: to ? dayjs(to).endOf('day').toISOString() : (values.endDate ?? undefined),
    },
    change: (changes) => void set({ ...changes, page: null }),
    clear: Object.values(values).flat().some(Boolean) ? () => void set(null) : undefined,
  }
}
