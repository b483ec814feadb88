import { Button, Checkbox, NativeSelect, Popover, SimpleGrid, Stack } from '@mantine/core'
import { CURRENCIES, HOLD_REASONS, ORDER_STATUSES, PAYMENT_STATUSES } from '@waybill/domain'
import { ListFilter } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { OrderFilters } from './use-order-filters.ts'

export function MoreFilters({ filters: { values, change } }: { filters: OrderFilters }): ReactNode {
  const t = useTranslations()
  const choices = {
    paymentStatus: PAYMENT_STATUSES.map((value) => ({ value, label: t(`orders.payments.${value}`) })),
    holdReason: HOLD_REASONS.map((value) => ({ value, label: t(`order.holds.${value}.title`) })),
    currency: CURRENCIES.map((value) => ({ value, label: value })),
  }
  return (
    <Popover position="bottom-start" width={290} trapFocus returnFocus>
      <Popover.Target>
        <Button variant="default" leftSection={<ListFilter size={14} />}>
          {t('orders.moreFilters')}
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        <Stack gap="sm">
          <Checkbox.Group
            label={t('orders.fields.status')}
            value={values.status}
            onChange={(selected) =>
              change({ status: ORDER_STATUSES.filter((status) => selected.includes(status)) })
            }
          >
            <SimpleGrid cols={2} spacing={8} mt={6}>
              {ORDER_STATUSES.map((status) => (
                <Checkbox key={status} value={status} label={t(`orders.statuses.${status}`)} />
              ))}
            </SimpleGrid>
          </Checkbox.Group>
          {(['paymentStatus', 'holdReason', 'currency'] as const).map((name) => (
            <NativeSelect
              key={name}
              label={t(`orders.fields.${name}`)}
              data={[{ value: '', label: t('orders.any') }, ...choices[name]]}
              value={values[name] ?? ''}
              onChange={({ currentTarget }) => change({ [name]: currentTarget.value || null })}
            />
          ))}
          <Checkbox
            label={t('orders.overpaidOnly')}
            checked={values.overpaid === true}
            onChange={({ currentTarget }) => change({ overpaid: currentTarget.checked || null })}
          />
        </Stack>
      </Popover.Dropdown>
    </Popover>
  )
}
