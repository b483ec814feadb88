import { Button, Menu } from '@mantine/core'
import { notifications } from '@mantine/notifications'
import { useMutation } from '@tanstack/react-query'
import { ChevronDown } from 'lucide-react'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import { type ReactNode, useRef } from 'react'
import { problemOf } from '@/api/problem.ts'
import { type Order, useTRPCClient } from '@/api/trpc.ts'
import { useExplain } from '@/api/use-explain.ts'
import { useStep } from '@/api/use-step.ts'
import { editOrderPath, packingSlipsPath, pickListPath } from '@/paths.ts'
import { allows } from '../allows.ts'
import { leftToShip } from '../lines/units.ts'
import type { Step } from '../steps/step-dialog.tsx'

interface Props {
  order: Order
  open: (step: Step) => void
}

/** The step that moves the order on is the filled button, and the rare ones are in a menu. */
export function OrderActions({ order, open }: Props): ReactNode {
  const t = useTranslations('order')
  const api = useTRPCClient()
  const explain = useExplain()
  const step = { id: order.id, version: order.version }
  const confirm = useStep(() => api.orders.confirm.mutate(step), t('confirmed'))
  const release = useMutation({
    mutationFn: () => api.orders.release.mutate(step),
    onSuccess: () => notifications.show({ message: t('released') }),
    onError: (error) =>
      problemOf(error)?.code === 'STOCK_NOT_ENOUGH'
        ? open('release')
        : notifications.show({ color: 'red', message: explain(error) }),
  })

  return (
    <>
      <MoreMenu order={order} open={open} />
      {allows(order, 'update') && (
        <Button variant="default" component={Link} href={editOrderPath(order.id)}>
          {t('actions.update')}
        </Button>
      )}
      {(['return', 'ship', 'complete'] as const)
        .filter((name) => allows(order, name))
        .map((name) => (
          <Button key={name} variant={name === 'return' ? 'default' : 'filled'} onClick={() => open(name)}>
            {t(`actions.${name}`)}
          </Button>
        ))}
      {allows(order, 'confirm') && <Button {...confirm}>{t('actions.confirm')}</Button>}
      {allows(order, 'release') && (
        <Button loading={release.isPending} onClick={() => release.mutate()}>
          {t('actions.release')}
        </Button>
      )}
    </>
  )
}

function MoreMenu({ order, open }: Props): ReactNode {
  const t = useTranslations()
  const target = useRef<HTMLButtonElement>(null)
  const steps = (['hold', 'cancel', 'erase'] as const).filter((name) => allows(order, name))
  const hasSlip = order.status !== 'CANCELLED'
  const hasPicks = !order.holdReason && order.items.some((item) => leftToShip(item) > 0)
  if (!hasSlip && steps.length === 0) return null

  function choose(step: Step): void {
    // The dialog hands the focus back to where it was, and the menu's item will be gone by then.
    target.current?.focus()
    open(step)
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
          <Menu.Item component={Link} href={pickListPath([order.id])}>
            {t('print.pickList')}
          </Menu.Item>
        )}
        {hasSlip && (
          <Menu.Item component={Link} href={packingSlipsPath([order.id])}>
            {t('print.packingSlip')}
          </Menu.Item>
        )}
        {hasSlip && steps.length > 0 && <Menu.Divider />}
        {steps.map((name) => (
          <Menu.Item
            key={name}
            c={name === 'hold' ? undefined : 'var(--mantine-color-error)'}
            onClick={() => choose(name)}
          >
            {t(`order.actions.${name}`)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  )
}
