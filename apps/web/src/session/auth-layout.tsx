import { Button, Card, Group, Stack, Text, Title } from '@mantine/core'
import { LANGUAGES } from '@waybill/api/schemas'
import { useLocale } from 'next-intl'
import type { ReactNode } from 'react'
import { LANGUAGE_NAMES, setLanguage } from '@/i18n/language.ts'
import { Logo } from '@/ui/logo.tsx'

interface Props {
  title: string
  subtitle?: string
  children: ReactNode
}

/** The layout of pages that need no session. */
export function AuthLayout({ title, subtitle, children }: Props): ReactNode {
  const current = useLocale()
  return (
    <Stack component="main" align="center" mih="100dvh" px="md" pt="14vh" pb="xl" bg="var(--surface-muted)">
      <title>{`${title} · Waybill`}</title>
      <Logo />
      <Card w="100%" maw={400} p="xl" radius="md">
        <Stack>
          <Stack gap={4}>
            <Title>{title}</Title>
            {subtitle && <Text c="dimmed">{subtitle}</Text>}
          </Stack>
          {children}
        </Stack>
      </Card>
      <Group>
        {LANGUAGES.filter((language) => language !== current).map((language) => (
          <Button
            key={language}
            lang={language}
            variant="subtle"
            color="gray"
            onClick={() => setLanguage(language)}
          >
            {LANGUAGE_NAMES[language]}
          </Button>
        ))}
      </Group>
    </Stack>
  )
}
