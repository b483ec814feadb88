import { Button, Menu } from '@mantine/core'
import { notifications } from '@mantine/notifications'
import { useMutation } from '@tanstack/react-query'
import { hasUnitsToShip } from '@waybill/domain'
import { ChevronDown } from 'lucide-react'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import { type ReactNode, useRef } from 'react'
import { getProblem } from '@/api/problem.ts'
import { type Order, useTRPCClient } from '@/api/trpc.ts'
import { useButtonMutation } from '@/api/use-button-mutation.ts'
import { useErrorMessage } from '@/api/use-error-message.ts'
import { getEditOrderPath, getPackingSlipsPath, getPickListPath } from '@/paths.ts'
import type { DialogAction } from '../actions/action-dialog.tsx'
import { getActionLabelKey } from '../actions/action-label.ts'
import { hasAction } from '../allowed-actions.ts'

interface Props {
  order: Order
  openDialog: (action: DialogAction) => void
}

/** The next action in the workflow is the primary button. Rare actions are in a menu. */
export function OrderActions({ order, openDialog }: Props): ReactNode {
  const t = useTranslations('order')
  const api = useTRPCClient()
  const getErrorMessage = useErrorMessage()
  const target = { id: order.id, version: order.version }
  const confirm = useButtonMutation(() => api.orders.confirm.mutate(target), t('confirmed'))
  const release = useMutation({
    mutationFn: () => api.orders.release.mutate(target),
    onSuccess: () => notifications.show({ message: t('released') }),
    onError: (error) =>
      getProblem(error)?.code === 'STOCK_NOT_ENOUGH'
        ? openDialog('release')
        : notifications.show({ color: 'red', message: getErrorMessage(error) }),
  })

  return (
    <>
      <MoreMenu order={order} openDialog={openDialog} />
      {hasAction(order, 'update') && (
        <Button variant="default" component={Link} href={getEditOrderPath(order.id)}>
          {t('actions.update')}
        </Button>
      )}
      {(['return', 'ship', 'complete'] as const)
        .filter((name) => hasAction(order, name))
        .map((name) => (
          <Button
            key={name}
            variant={name === 'return' ? 'default' : 'filled'}
            onClick={() => openDialog(name)}
          >
            {t(`actions.${name}`)}
          </Button>
        ))}
      {hasAction(order, 'confirm') && <Button {...confirm}>{t('actions.confirm')}</Button>}
      {hasAction(order, 'release') && (
        <Button loading={release.isPending} onClick={() => release.mutate()}>
          {t('actions.release')}
        </Button>
      )}
    </>
  )
}

function MoreMenu({ order, openDialog }: Props): ReactNode {
  const t = useTranslations()
  const target = useRef<HTMLButtonElement>(null)
  const actions = (['hold', 'cancel', 'erase'] as const).filter((name) => hasAction(order, name))
  const hasSlip = order.status !== 'CANCELLED'
  const hasPicks = !order.holdReason && hasUnitsToShip(order.items)
  if (!hasSlip && actions.length === 0) return null

  function selectAction(action: DialogAction): void {
    // The dialog restores focus on close, when the menu item no longer exists.
    target.current?.focus()
    openDialog(action)
  }

  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button ref={target} variant="default" rightSection={<ChevronDown size={14} />}>
          {t('order.more')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {hasPicks && (
          <Menu.Item component={Link} href={getPickListPath([order.id])}>
            {t('print.pickList')}
          </Menu.Item>
        )}
        {hasSlip && (
          <Menu.Item component={Link} href={getPackingSlipsPath([order.id])}>
            {t('print.packingSlip')}
          </Menu.Item>
        )}
        {hasSlip && actions.length > 0 && <Menu.Divider />}
        {actions.map((name) => (
          <Menu.Item
            key={name}
            c={name === 'hold' ? undefined : 'var(--mantine-color-error)'}
            onClick={() => selectAction(name)}
          >
            {t(`order.actions.${getActionLabelKey(name, order)}`)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  )
}
