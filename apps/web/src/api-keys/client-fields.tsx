// Shared by the API key list and the client page.
import { Code, Group } from '@mantine/core'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Client } from '@/api/trpc.ts'
import { StatusBadge, type Tone } from '@/ui/status-badge.tsx'

const TONES: Record<Client['state'], Tone> = { active: 'success', expired: 'warning', revoked: 'neutral' }

export function ClientStateBadge({ state }: Pick<Client, 'state'>): ReactNode {
  const t = useTranslations('apiKeys')
  return <StatusBadge tone={TONES[state]}>{t(state)}</StatusBadge>
}

export function Scopes({ scopes }: Pick<Client, 'scopes'>): ReactNode {
  const t = useTranslations('apiKeys')
  if (scopes.includes('*')) return t('allScopes')
  return (
    <Group gap={4} maw={420}>
      {scopes.map((scope) => (
        <Code key={scope}>{scope}</Code>
      ))}
    </Group>
  )
}

export function RateLimit({ rateLimit }: Pick<Client, 'rateLimit'>): ReactNode {
  const t = useTranslations('apiKeys')
  return rateLimit === 'none' ? t('noLimit') : rateLimit
}
