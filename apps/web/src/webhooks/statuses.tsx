import type { WebhookAttempt, WebhookDelivery, WebhookEndpoint } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { StatusBadge, type Tone } from '@/ui/status-badge.tsx'

export function EndpointStatus({ endpoint }: { endpoint: WebhookEndpoint }): ReactNode {
  const t = useTranslations('webhooks.states')
  const { disabledReason, failingSince } = endpoint
  if (disabledReason) {
    const autoDisabled = disabledReason === 'GONE' || disabledReason === 'FAILING'
    return <StatusBadge tone={autoDisabled ? 'danger' : 'neutral'}>{t(disabledReason)}</StatusBadge>
  }
  return (
    <StatusBadge tone={failingSince ? 'warning' : 'success'}>
      {t(failingSince ? 'failing' : 'on')}
    </StatusBadge>
  )
}

const TONES: Record<WebhookDelivery['status'], Tone> = {
  PENDING: 'pending',
  SUCCEEDED: 'success',
  FAILED: 'danger',
}

export function DeliveryStatus({ status }: Pick<WebhookDelivery, 'status'>): ReactNode {
  const t = useTranslations('webhooks.statuses')
  return <StatusBadge tone={TONES[status]}>{t(status)}</StatusBadge>
}

export function AttemptResult({ attempt: { status, error, cause } }: { attempt: WebhookAttempt }): ReactNode {
  const t = useTranslations('webhooks.errors')
  const errorText = error && error !== 'BAD_STATUS' && t(error)
  return [status && `HTTP ${status}`, errorText, cause].filter(Boolean).join(' · ')
}
