import { ActionIcon, Group, Select, Text } from '@mantine/core'
import dayjs from 'dayjs'
import { ChevronLeft, ChevronRight } from 'lucide-react'
import { useFormatter, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type Sales, toLocalNoon } from './sales.ts'
import { PERIODS, useSalesView } from './use-sales-view.ts'

export function PeriodPicker({ visibleDays = [] }: { visibleDays?: Sales['days'] }): ReactNode {
  const t = useTranslations('dashboard')
  const format = useFormatter()
  const [{ days, lastDay }, set] = useSalesView()
  const [first, last] = [visibleDays[0]?.day, visibleDays.at(-1)?.day]
  const end = dayjs(lastDay ?? last)

  function moveBy(offset: number): void {
    const moved = end.add(offset, 'day')
    void set({ lastDay: (moved.isAfter(dayjs()) ? dayjs() : moved).format('YYYY-MM-DD') })
  }

  return (
    <Group gap="xs">
      {first && last && (
        <Text c="dimmed">
          {format.dateTimeRange(toLocalNoon(first), toLocalNoon(last), { dateStyle: 'medium' })}
        </Text>
      )}
      <Group gap={6} wrap="nowrap">
        <ActionIcon variant="default" size={32} aria-label={t('earlier')} onClick={() => moveBy(-days)}>
          <ChevronLeft size={15} />
        </ActionIcon>
        <Select
          aria-label={t('period')}
          w={108}
          allowDeselect={false}
          data={PERIODS.map((value) => ({ value, label: t('days', { days: value }) }))}
          value={days}
          onChange={(value) => void set({ days: value })}
        />
        <ActionIcon
          variant="default"
          size={32}
          aria-label={t('later')}
          disabled={!end.isBefore(dayjs(), 'day')}
          onClick={() => moveBy(days)}
        >
          <ChevronRight size={15} />
        </ActionIcon>
      </Group>
    </Group>
  )
}
