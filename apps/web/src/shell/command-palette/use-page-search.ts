import { Plus, ScanBarcode, TrendingDown } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { includesText } from '@/i18n/includes-text.ts'
import { LOW_STOCK_PATH } from '@/paths.ts'
import { SCAN_MODES } from '@/scan/scan-line.ts'
import { useCan } from '@/session/caller.tsx'
import { useNavItems } from '../nav-items.ts'
import type { SearchResult } from './search-result.ts'

/** The pages whose names contain the text. */
export function usePageSearch(text: string): SearchResult[] {
  const t = useTranslations()
  const can = useCan()
  return [
    ...useNavItems().map(({ name, href, icon }) => ({ href, icon, label: t(`nav.${name}`) })),
    { href: LOW_STOCK_PATH, icon: TrendingDown, label: t('dashboard.lowStock') },
    ...(can('orders:write') ? [{ href: '/orders/new', icon: Plus, label: t('newOrder.title') }] : []),
    ...(can('stock:write') ? SCAN_MODES : []).map((mode) => ({
      href: `/scan?job=${mode}`,
      icon: ScanBarcode,
      label: t(`scan.modes.${mode}`),
    })),
  ]
    .filter(({ label }) => includesText(label, text))
    .map((page) => ({ ...page, group: 'pages' }))
}
