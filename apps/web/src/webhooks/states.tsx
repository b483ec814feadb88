import type { WebhookAttempt, WebhookDelivery, WebhookEndpoint } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { StatusBadge, type Tone } from '@/ui/status-badge.tsx'

export function EndpointState({ endpoint }: { endpoint: WebhookEndpoint }): ReactNode {
  const t = useTranslations('webhooks.states')
  const { disabledReason, failingSince } = endpoint
  if (disabledReason) {
    const byItself = disabledReason === 'GONE' || disabledReason === 'FAILING'
    return <StatusBadge tone={byItself ? 'bad' : 'neutral'}>{t(disabledReason)}</StatusBadge>
  }
  return (
    <StatusBadge tone={failingSince ? 'warning' : 'good'}>{t(failingSince ? 'failing' : 'on')}</StatusBadge>
  )
}

const TONES: Record<WebhookDelivery['status'], Tone> = {
  PENDING: 'waiting',
  SUCCEEDED: 'good',
  FAILED: 'bad',
}

export function DeliveryStatus({ status }: Pick<WebhookDelivery, 'status'>): ReactNode {
  const t = useTranslations('webhooks.statuses')
  return <StatusBadge tone={TONES[status]}>{t(status)}</StatusBadge>
}

export function AttemptResult({ attempt: { status, error, cause } }: { attempt: WebhookAttempt }): ReactNode {
  const t = useTranslations('webhooks.errors')
  const explained = error && error !== 'BAD_STATUS' && t(error)
  return [status && `HTTP ${status}`, explained, cause].filter(Boolean).join(' · ')
}
