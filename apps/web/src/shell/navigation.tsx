import { UnstyledButton } from '@mantine/core'
import { BookOpen } from 'lucide-react'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import { usePathname } from 'next/navigation'
import type { ReactNode } from 'react'
import { useSections } from './sections.ts'
import classes from './shell.module.css'

export function Navigation({ onNavigate }: { onNavigate: () => void }): ReactNode {
  const t = useTranslations('nav')
  const sections = useSections()
  const pathname = usePathname()
  return (
    <>
      {sections.map(({ name, href, icon: Icon }) => (
        <UnstyledButton
          key={name}
          component={Link}
          href={href}
          className={classes.item}
          aria-current={pathname === href || pathname.startsWith(`${href}/`) ? 'page' : undefined}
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
