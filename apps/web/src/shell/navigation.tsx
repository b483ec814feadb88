import { Stack, Text, UnstyledButton } from '@mantine/core'
import { BookOpen } from 'lucide-react'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import { usePathname } from 'next/navigation'
import { type ReactNode, useId } from 'react'
import { type Section, useSections } from './sections.ts'
import classes from './shell.module.css'

export function Navigation({ onNavigate }: { onNavigate: () => void }): ReactNode {
  const t = useTranslations('nav')
  const sections = useSections()
  const pathname = usePathname()
  const heading = useId()

  const link = ({ name, href, icon: Icon }: Section): ReactNode => (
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
      {sections.filter(({ forDevelopers }) => !forDevelopers).map(link)}
      <Stack role="group" aria-labelledby={heading} gap={2} mt="md" mb="auto">
        <Text id={heading} size="xs" fw={500} c="dimmed" px={10} pb={4}>
          {t('developers')}
        </Text>
        {sections.filter(({ forDevelopers }) => forDevelopers).map(link)}
        <UnstyledButton component="a" href="/docs" target="_blank" className={classes.item}>
          <BookOpen size={16} />
          {t('docs')}
        </UnstyledButton>
      </Stack>
    </>
  )
}
