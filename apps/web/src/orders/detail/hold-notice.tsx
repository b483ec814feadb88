import { Alert, Group, Stack, Text } from '@mantine/core'
import { isActionAllowed, needsSku } from '@waybill/domain'
import { CirclePause } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { DialogButton } from '@/forms/dialog.tsx'
import { ExpandableList } from '@/lists/expandable-list.tsx'
import { useCan } from '@/session/caller.tsx'
import { AssignSkuForm } from '../actions/assign-sku-form.tsx'
import { Shortages } from '../shortages.tsx'

export function HoldNotice({ order }: { order: Order }): ReactNode {
  const t = useTranslations('order.holds')
  const canAssign = useCan()('orders:write') && isActionAllowed(order, 'assignSku')
  const { holdReason, events, items } = order
  if (!holdReason) return null
  const reason = holdReason === 'MANUAL' && events?.find(({ type }) => type === 'order.held')?.data.reason
  return (
    <Alert color="orange" role="status" icon={<CirclePause size={16} />} title={t(`${holdReason}.title`)}>
      <Stack gap={6} style={{ overflowWrap: 'anywhere' }}>
        {reason && <Text fw={500}>{reason}</Text>}
        <Text>{t(`${holdReason}.description`)}</Text>
        <ExpandableList items={items.filter(needsSku)} limit={5}>
          {({ id, name, quantity }) => (
            <Group key={id} gap="xs">
              <Text fw={500}>
                {name || t('unnamed')} × {quantity}
              </Text>
              {canAssign && (
                <DialogButton
                  size="compact-xs"
                  label={t('assign')}
                  title={t('assignTitle', { name: name || t('unnamed') })}
                >
                  {(close) => <AssignSkuForm order={order} itemId={id} close={close} />}
                </DialogButton>
              )}
            </Group>
          )}
        </ExpandableList>
        <Shortages orderId={order.id} />
      </Stack>
    </Alert>
  )
}
