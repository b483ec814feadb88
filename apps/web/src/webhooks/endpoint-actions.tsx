import { Button } from '@mantine/core'
import type { WebhookEndpoint } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import { useRouter } from 'next/navigation'
import type { ReactNode } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { useButtonMutation } from '@/api/use-button-mutation.ts'
import { ConfirmForm } from '@/forms/confirm-form.tsx'
import { DialogButton } from '@/forms/dialog.tsx'
import { EndpointForm } from './endpoint-form.tsx'
import { RotateForm } from './rotate-form.tsx'

export function EndpointActions({ endpoint }: { endpoint: WebhookEndpoint }): ReactNode {
  const t = useTranslations('webhooks')
  const api = useTRPCClient().webhookEndpoints
  const router = useRouter()
  const { id, enabled, disabledReason } = endpoint
  const test = useButtonMutation(() => api.test.mutate({ id }), t('testQueued'))
  const toggle = useButtonMutation(() => api.update.mutate({ id, enabled: !enabled }), t('saved'))

  return (
    <>
      {enabled && <Button {...test}>{t('test')}</Button>}
      {disabledReason !== 'CLIENT_INACTIVE' && (
        <>
          <Button variant={enabled ? 'default' : 'filled'} {...toggle}>
            {t(enabled ? 'disable' : 'enable')}
          </Button>
          <DialogButton wide label={t('edit')} title={t('editTitle')}>
            {(close) => <EndpointForm endpoint={endpoint} close={close} />}
          </DialogButton>
          <DialogButton label={t('rotate')}>{(close) => <RotateForm id={id} close={close} />}</DialogButton>
        </>
      )}
      <DialogButton label={t('delete')} title={t('deleteTitle')}>
        {(close) => (
          <ConfirmForm
            submitLabel={t('delete')}
            warning={t('deleteWarning')}
            send={(idempotency) =>
              api.delete.mutate({ id }, idempotency).then(() => router.replace('/webhooks'))
            }
            close={close}
          />
        )}
      </DialogButton>
    </>
  )
}
