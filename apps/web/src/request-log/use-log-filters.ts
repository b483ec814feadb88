import { TRANSPORTS } from '@waybill/api/schemas'
import dayjs from 'dayjs'
import {
  createParser,
  type inferParserType,
  parseAsBoolean,
  parseAsInteger,
  parseAsString,
  parseAsStringLiteral,
  useQueryState,
  useQueryStates,
} from 'nuqs'
import type { Inputs } from '@/api/trpc.ts'
import { parseAsPageSize } from '@/lists/page-size.tsx'

/** API clients are the default, since the console's own requests are logged too. */
export const CALLERS = ['programs', 'people', 'all'] as const

const CALLER_TYPES = { programs: 'client', people: 'user', all: undefined } as const

const parseAsDay = createParser({
  parse: (text) => (dayjs(text).format('YYYY-MM-DD') === text ? text : null),
  serialize: String,
})

const FILTERS = {
  requestId: parseAsString,
  callers: parseAsStringLiteral(CALLERS),
  client: parseAsString,
  door: parseAsStringLiteral(TRANSPORTS),
  q: parseAsString,
  procedure: parseAsString,
  status: parseAsInteger,
  failed: parseAsBoolean,
  from: parseAsDay,
  to: parseAsDay,
  /** In UTC, as usage is counted. */
  day: parseAsDay,
}

type Values = inferParserType<typeof FILTERS>
type Input = Exclude<Inputs['requestLogs']['list'], void>

export interface LogFilters {
  values: Values
  cursor: string | null
  pageSize: { size: number; onChange: (size: number) => void }
  input: Input
  change: (changes: Partial<Values>) => void
  setCursor: (cursor: string | null, history?: 'push' | 'replace') => void
  /** Undefined while there is nothing to clear. */
  clear: (() => void) | undefined
}

export function useLogFilters(): LogFilters {
  const [{ cursor, ...values }, set] = useQueryStates({ ...FILTERS, cursor: parseAsString })
  const [size, setSize] = useQueryState('size', parseAsPageSize.withDefault(50))
  return {
    values,
    cursor,
    pageSize: { size, onChange: (rows) => void setSize(rows) },
    input: { ...toListInput(values), cursor: cursor ?? undefined, size },
    change: (changes) => void set({ ...changes, cursor: null }),
    setCursor: (next, history = 'push') => void set({ cursor: next }, { history, scroll: true }),
    clear: Object.values(values).some((value) => value !== null) ? () => void set(null) : undefined,
  }
}

function toListInput({ requestId, callers, client, from, to, day, ...values }: Values): Input {
  // A request ID overrides every other filter.
  if (requestId) return { requestId }
  return {
    callerId: client || undefined,
    callerType: client ? undefined : CALLER_TYPES[callers ?? 'programs'],
    door: values.door ?? undefined,
    q: values.q?.trim() || undefined,
    procedure: values.procedure || undefined,
    status: values.status ?? undefined,
    failed: values.failed ?? undefined,
    // The API reads a bare day in UTC, but the list shows times in the browser's zone.
    startDate: from ? dayjs(from).startOf('day').toISOString() : (day ?? undefined),
    endDate: to ? dayjs(to).endOf('day').toISOString() : (day ?? undefined),
  }
}
