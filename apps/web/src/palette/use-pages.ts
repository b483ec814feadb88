import { Plus, ScanBarcode, TrendingDown } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { LOW_STOCK_PATH } from '@/paths.ts'
import { JOBS } from '@/scan/sheet.ts'
import { useCan } from '@/session/caller.tsx'
import { useSections } from '@/shell/sections.ts'
import type { Destination } from './destination.ts'

/** The pages whose names hold this text. */
export function usePages(text: string): Destination[] {
  const t = useTranslations()
  const can = useCan()
  return [
    ...useSections().map(({ name, href, icon }) => ({ href, icon, label: t(`nav.${name}`) })),
    { href: LOW_STOCK_PATH, icon: TrendingDown, label: t('dashboard.lowStock') },
    ...(can('orders:write') ? [{ href: '/orders/new', icon: Plus, label: t('newOrder.title') }] : []),
    ...(can('stock:write') ? JOBS : []).map((job) => ({
      href: `/scan?job=${job}`,
      icon: ScanBarcode,
      label: t(`scan.jobs.${job}`),
    })),
  ]
    .filter(({ label }) => label.toLowerCase().includes(text.toLowerCase()))
    .map((page) => ({ ...page, group: 'pages' }))
}
