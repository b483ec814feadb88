import { Stack, Text, UnstyledButton } from '@mantine/core'
import { BookOpen } from 'lucide-react'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import { usePathname } from 'next/navigation'
import { type ReactNode, useId } from 'react'
import { type NavItem, useNavItems } from './nav-items.ts'
import classes from './shell.module.css'

export function Navigation({ onNavigate }: { onNavigate: () => void }): ReactNode {
  const t = useTranslations('nav')
  const items = useNavItems()
  const pathname = usePathname()
  const headingId = useId()

  const renderLink = ({ name, href, icon: Icon }: NavItem): ReactNode => (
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
  )

  return (
    <>
      {items.filter(({ forDevelopers }) => !forDevelopers).map(renderLink)}
      <Stack role="group" aria-labelledby={headingId} gap={2} mt="md" mb="auto">
        <Text id={headingId} size="xs" fw={500} c="dimmed" px={10} pb={4}>
          {t('developers')}
        </Text>
        {items.filter(({ forDevelopers }) => forDevelopers).map(renderLink)}
        <UnstyledButton component="a" href="/docs" target="_blank" className={classes.item}>
          <BookOpen size={16} />
          {t('docs')}
        </UnstyledButton>
      </Stack>
    </>
  )
}
