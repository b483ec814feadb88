import { UnstyledButton } from '@mantine/core'
import { BookOpen, Boxes, Inbox, KeyRound, type LucideIcon, Tag, Upload, Warehouse } from 'lucide-react'
import { type Messages, useTranslations } from 'next-intl'
import Link from 'next/link'
import { usePathname } from 'next/navigation'
import type { ReactNode } from 'react'
import { type Right, useCan } from '@/session/caller.tsx'
import classes from './shell.module.css'

const SECTIONS: { name: keyof Messages['nav']; href: string; icon: LucideIcon; right: Right }[] = [
  { name: 'orders', href: '/orders', icon: Inbox, right: 'orders:read' },
  { name: 'stock', href: '/stock', icon: Boxes, right: 'stock:read' },
  { name: 'products', href: '/products', icon: Tag, right: 'catalog:read' },
  { name: 'warehouses', href: '/warehouses', icon: Warehouse, right: 'stock:read' },
  { name: 'imports', href: '/imports', icon: Upload, right: 'orders:read' },
  { name: 'apiKeys', href: '/api-keys', icon: KeyRound, right: 'owner' },
]

export function Navigation({ onNavigate }: { onNavigate: () => void }): ReactNode {
  const t = useTranslations('nav')
  const can = useCan()
  const pathname = usePathname()
  return (
    <>
      {SECTIONS.filter(({ right }) => can(right)).map(({ name, href, icon: Icon }) => (
        <UnstyledButton
          key={name}
          component={Link}
          href={href}
          className={classes.item}
          aria-current={pathname.startsWith(href) ? 'page' : undefined}
          onClick={onNavigate}
        >
          <Icon size={16} />
          {t(name)}
        </UnstyledButton>
      ))}
      <UnstyledButton component="a" href="/docs" target="_blank" className={classes.item} mt="auto">
        <BookOpen size={16} />
        {t('docs')}
      </UnstyledButton>
    </>
  )
}
