import { Card, Group, SimpleGrid, Text } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { CircleCheck, CirclePause, type LucideIcon, TrendingDown, Truck } from 'lucide-react'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { type Order, type Outputs, useTRPC } from '@/api/trpc.ts'
import { listStatusesAllowing } from '@/orders/allowed-actions.ts'
import { getOrdersPath, LOW_STOCK_PATH } from '@/paths.ts'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { EmptyValue, Quantity } from '@/ui/values.tsx'
import classes from './dashboard.module.css'
import { useLowStock } from './low-stock.tsx'

const QUEUES: { name: keyof Outputs['dashboard']['waiting']; icon: LucideIcon; status: Order['status'][] }[] =
  [
    { name: 'toConfirm', icon: CircleCheck, status: listStatusesAllowing('confirm') },
    { name: 'toShip', icon: Truck, status: listStatusesAllowing('ship') },
    { name: 'onHold', icon: CirclePause, status: ['ON_HOLD'] },
  ]

export function ActionItems(): ReactNode {
  const t = useTranslations('dashboard.actionItems')
  const query = useQuery(useTRPC().dashboard.waiting.queryOptions())
  const low = useLowStock().data?.page.total
  return (
    <QueryBoundary query={query}>
      {(counts) => (
        <SimpleGrid component="section" aria-label={t('title')} cols={{ base: 2, md: 4 }} spacing="sm">
          {QUEUES.map(({ name, icon, status }) => (
            <Tile
              key={name}
              label={t(name)}
              icon={icon}
              count={counts[name]}
              href={getOrdersPath({ status })}
            />
          ))}
          <Tile label={t('low')} icon={TrendingDown} count={low} href={LOW_STOCK_PATH} />
        </SimpleGrid>
      )}
    </QueryBoundary>
  )
}

interface TileProps {
  label: string
  icon: LucideIcon
  count: number | undefined
  href: string
}

function Tile({ label, icon: Icon, count, href }: TileProps): ReactNode {
  return (
    <Card component={Link} href={href} prefetch={false} className={`${classes.tile} mantine-focus-auto`}>
      <Group justify="space-between" wrap="nowrap">
        <Text c="dimmed" fw={500}>
          {label}
        </Text>
        <Icon size={16} />
      </Group>
      <Text fz={26} fw={600} lh={1.3}>
        {count === undefined ? <EmptyValue /> : <Quantity value={count} />}
      </Text>
    </Card>
  )
}
