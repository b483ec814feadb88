import {
  Boxes,
  Columns3,
  Inbox,
  KeyRound,
  LayoutDashboard,
  type LucideIcon,
  ScanBarcode,
  ScrollText,
  Tag,
  Upload,
  Users,
  Warehouse,
  Webhook,
} from 'lucide-react'
import type { Messages } from 'next-intl'
import { type Right, useCan } from '@/session/caller.tsx'

export interface Section {
  name: keyof Messages['nav']
  href: string
  icon: LucideIcon
  right: Right
  forDevelopers?: boolean
}

const SECTIONS: Section[] = [
  { name: 'dashboard', href: '/', icon: LayoutDashboard, right: 'orders:read' },
  { name: 'orders', href: '/orders', icon: Inbox, right: 'orders:read' },
  { name: 'stock', href: '/stock', icon: Boxes, right: 'stock:read' },
  { name: 'scan', href: '/scan', icon: ScanBarcode, right: 'stock:write' },
  { name: 'products', href: '/products', icon: Tag, right: 'catalog:read' },
  { name: 'warehouses', href: '/warehouses', icon: Warehouse, right: 'stock:read' },
  { name: 'imports', href: '/imports', icon: Upload, right: 'orders:read' },
  { name: 'users', href: '/users', icon: Users, right: 'owner' },
  { name: 'apiKeys', href: '/api-keys', icon: KeyRound, right: 'owner', forDevelopers: true },
  { name: 'webhooks', href: '/webhooks', icon: Webhook, right: 'owner', forDevelopers: true },
  { name: 'requestLog', href: '/request-log', icon: ScrollText, right: 'owner', forDevelopers: true },
  { name: 'compare', href: '/compare', icon: Columns3, right: 'orders:read', forDevelopers: true },
]

/** The parts of the console that the caller's role may open. */
export function useSections(): Section[] {
  const can = useCan()
  return SECTIONS.filter(({ right }) => can(right))
}
