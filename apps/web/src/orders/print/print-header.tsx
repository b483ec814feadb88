import { Button } from '@mantine/core'
import { Printer } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { getOrderPath } from '@/paths.ts'
import { PageHeader } from '@/ui/page-header.tsx'
import classes from './print.module.css'

export function PrintHeader({
  title,
  orderIds: [only, ...others],
  ready,
  children,
}: {
  title: string
  orderIds: string[]
  ready: boolean
  children?: ReactNode
}): ReactNode {
  const t = useTranslations()
  const parent =
    only && others.length === 0
      ? { label: t('orders.fields.number'), href: getOrderPath(only) }
      : { label: t('nav.orders'), href: '/orders' }
  return (
    <div className={classes.screenOnly}>
      <PageHeader title={title} parent={parent}>
        {children}
        <Button leftSection={<Printer size={15} />} disabled={!ready} onClick={() => window.print()}>
          {t('print.print')}
        </Button>
      </PageHeader>
    </div>
  )
}
