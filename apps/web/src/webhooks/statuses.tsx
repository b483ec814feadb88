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

export function DeliveryStatus({
  status,
  attempts,
}: Pick<WebhookDelivery, 'status' | 'attempts'>): ReactNode {
  const t = useTranslations('webhooks.statuses')
  if (status === 'PENDING' && attempts.length > 0)
    return <StatusBadge tone="warning">{t('retrying')}</StatusBadge>
  return <StatusBadge tone={TONES[status]}>{t(status)}</StatusBadge>
}

/** Node's codes for a certificate that it rejects. Any other cause is shown as its code. */
const CERTIFICATE_FAULTS: Record<string, 'untrusted' | 'misnamed' | 'expired'> = {
  CERT_HAS_EXPIRED: 'expired',
  DEPTH_ZERO_SELF_SIGNED_CERT: 'untrusted',
  ERR_TLS_CERT_ALTNAME_INVALID: 'misnamed',
  SELF_SIGNED_CERT_IN_CHAIN: 'untrusted',
  UNABLE_TO_GET_ISSUER_CERT_LOCALLY: 'untrusted',
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: 'untrusted',
}

export function AttemptResult({ attempt }: { attempt: WebhookAttempt }): ReactNode {
  const t = useTranslations('webhooks')
  const { status, error, cause, retryAfterSeconds: seconds } = attempt
  const certificateFault = cause && CERTIFICATE_FAULTS[cause]
  if (certificateFault) return t(`certificates.${certificateFault}`)
  return [
    status && `HTTP ${status}`,
    error && error !== 'BAD_STATUS' && t(`errors.${error}`),
    cause,
    seconds && t('retryAfter', { seconds }),
  ]
    .filter(Boolean)
    .join(' · ')
}
