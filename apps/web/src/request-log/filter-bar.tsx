import { Button, Checkbox, Group, NativeSelect, Text } from '@mantine/core'
import { DatePickerInput } from '@mantine/dates'
import { useHotkeys } from '@mantine/hooks'
import { useQuery } from '@tanstack/react-query'
import { TRANSPORTS } from '@waybill/api/schemas'
import { Calendar, Search, X } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type ReactNode, useRef } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { FilterField } from '@/lists/filter-field.tsx'
import { TRANSPORT_NAMES } from './entry-fields.tsx'
import { CALLERS, type LogFilters } from './use-log-filters.ts'

interface Props {
  filters: LogFilters
}

export function FilterBar({ filters }: Props): ReactNode {
  const t = useTranslations()
  const { values, change, clear } = filters
  const field = useRef<HTMLInputElement>(null)
  useHotkeys([['/', () => field.current?.focus()]])
  return (
    <Group gap="xs" mb="sm">
      <FilterField
        ref={field}
        label={t('requestLog.requestId')}
        value={values.requestId ?? ''}
        // Users paste the whole header line as often as its value.
        onCommit={(text) => change({ requestId: text.replace(/^\s*request-id:/i, '').trim() || null })}
        leftSection={<Search size={14} />}
        aria-keyshortcuts="/"
        flex="1 1 150px"
        maw={{ xs: 340 }}
      />
      {values.requestId ? (
        <Text c="dimmed">{t('requestLog.searchingAll')}</Text>
      ) : (
        <Filters filters={filters} />
      )}
      {clear && (
        <Button variant="subtle" color="gray" onClick={clear}>
          {t('orders.clearFilters')}
        </Button>
      )}
    </Group>
  )
}

function Filters({ filters }: Props): ReactNode {
  const t = useTranslations('requestLog')
  const { values, change } = filters
  const { procedure, status, day, failed } = values
  // Filters that only a link can set.
  const chips = [
    ['procedure', procedure],
    ['status', status !== null && `${t('status')} ${status}`],
    ['day', day && `${day} (UTC)`],
    ['failed', failed === false && t('successesOnly')],
  ] as const

  return (
    <>
      <CallerField filters={filters} />
      <NativeSelect
        aria-label={t('transport')}
        data={[
          { value: '', label: t('anyTransport') },
          ...TRANSPORTS.map((value) => ({ value, label: TRANSPORT_NAMES[value] })),
        ]}
        value={values.door ?? ''}
        onChange={({ currentTarget }) =>
          change({ door: TRANSPORTS.find((transport) => transport === currentTarget.value) ?? null })
        }
      />
      <FilterField
        label={t('search')}
        w={170}
        value={values.q ?? ''}
        onCommit={(q) => change({ q: q || null })}
      />
      <DatePickerInput
        type="range"
        allowSingleDateInRange
        miw={110}
        aria-label={t('dates')}
        placeholder={t('dates')}
        valueFormat="YYYY-MM-DD"
        leftSection={<Calendar size={14} />}
        leftSectionPointerEvents="none"
        value={[values.from, values.to]}
        onChange={([from, to]) => change({ from, to, day: null })}
      />
      <Checkbox
        label={t('failuresOnly')}
        checked={failed === true}
        onChange={({ currentTarget }) => change({ failed: currentTarget.checked || null })}
      />
      {chips.map(
        ([name, label]) =>
          label && (
            <Button
              key={name}
              variant="light"
              aria-label={t('removeFilter', { label })}
              rightSection={<X size={13} />}
              onClick={() => change({ [name]: null })}
            >
              {label}
            </Button>
          ),
      )}
    </>
  )
}

/** A kind of caller, or one client. */
function CallerField({ filters: { values, change } }: Props): ReactNode {
  const t = useTranslations('requestLog')
  const { data: clients = [] } = useQuery(useTRPC().clients.list.queryOptions())
  const items = clients.map(({ id, name }) => ({ value: id, label: name }))
  const { client } = values
  if (client && !clients.some(({ id }) => id === client)) items.push({ value: client, label: client })

  function selectCaller(value: string): void {
    const callers = CALLERS.find((kind) => kind === value)
    change({ callers: callers && callers !== 'programs' ? callers : null, client: callers ? null : value })
  }

  return (
    <NativeSelect
      aria-label={t('caller')}
      w={160}
      data={[
        ...CALLERS.map((value) => ({ value, label: t(`callers.${value}`) })),
        ...(items.length > 0 ? [{ group: t('oneClient'), items }] : []),
      ]}
      value={client || (values.callers ?? 'programs')}
      onChange={({ currentTarget }) => selectCaller(currentTarget.value)}
    />
  )
}
