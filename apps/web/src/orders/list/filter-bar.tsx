import { Button, Group } from '@mantine/core'
import { DatePickerInput } from '@mantine/dates'
import { Calendar } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { FilterField } from '@/lists/filter-field.tsx'
import { SearchField } from '@/lists/search-field.tsx'
import type { ListState } from '@/lists/use-list-state.ts'
import { FilterChips } from './filter-chips.tsx'
import { MoreFilters } from './more-filters.tsx'
import type { OrderFilters } from './use-order-filters.ts'

export function FilterBar({ list, filters }: { list: ListState; filters: OrderFilters }): ReactNode {
  const t = useTranslations('orders')
  const { values, change, clear } = filters
  return (
    <Group gap="xs">
      <SearchField list={list} label={t('search')} />
      <FilterField
        label={t('fields.channel')}
        w={130}
        value={values.channel ?? ''}
        onCommit={(channel) => change({ channel: channel || null })}
      />
      <DatePickerInput
        type="range"
        allowSingleDateInRange
        miw={140}
        aria-label={t('period')}
        placeholder={t('period')}
        valueFormat="YYYY-MM-DD"
        leftSection={<Calendar size={14} />}
        leftSectionPointerEvents="none"
        defaultDate={values.from ?? undefined}
        value={[values.from, values.to]}
        onChange={([from, to]) => change({ from, to, startDate: null, endDate: null })}
      />
      <MoreFilters filters={filters} />
      <FilterChips filters={filters} />
      {clear && (
        <Button variant="subtle" color="gray" onClick={clear}>
          {t('clearFilters')}
        </Button>
      )}
    </Group>
  )
}
