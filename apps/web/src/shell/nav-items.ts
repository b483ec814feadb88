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
import { type Permission, useCan } from '@/session/caller.tsx'

export interface NavItem {
  name: keyof Messages['nav']
  href: string
  icon: LucideIcon
  permission: Permission
  forDevelopers?: boolean
}

const NAV_ITEMS: NavItem[] = [
  { name: 'dashboard', href: '/', icon: LayoutDashboard, permission: 'orders:read' },
  { name: 'orders', href: '/orders', icon: Inbox, permission: 'orders:read' },
  { name: 'stock', href: '/stock', icon: Boxes, permission: 'stock:read' },
  { name: 'scan', href: '/scan', icon: ScanBarcode, permission: 'stock:write' },
  { name: 'products', href: '/products', icon: Tag, permission: 'catalog:read' },
  { name: 'warehouses', href: '/warehouses', icon: Warehouse, permission: 'stock:read' },
  { name: 'imports', href: '/imports', icon: Upload, permission: 'orders:read' },
  { name: 'users', href: '/users', icon: Users, permission: 'owner' },
  { name: 'apiKeys', href: '/api-keys', icon: KeyRound, permission: 'owner', forDevelopers: true },
  { name: 'webhooks', href: '/webhooks', icon: Webhook, permission: 'owner', forDevelopers: true },
  { name: 'requestLog', href: '/request-log', icon: ScrollText, permission: 'owner', forDevelopers: true },
  { name: 'compare', href: '/compare', icon: Columns3, permission: 'orders:read', forDevelopers: true },
]

/** The parts of the console that the caller's role may open. */
export function useNavItems(): NavItem[] {
  const can = useCan()
  return NAV_ITEMS.filter(({ permission }) => can(permission))
}
