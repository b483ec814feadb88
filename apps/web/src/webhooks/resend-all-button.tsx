import { Button } from '@mantine/core'
import { notifications } from '@mantine/notifications'
import { useMutation, useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { useErrorMessage } from '@/api/use-error-message.ts'

/** Shown while an endpoint has deliveries that wait or have failed. */
export function ResendAllButton({ endpointId }: { endpointId: string }): ReactNode {
  const t = useTranslations('webhooks')
  const trpc = useTRPC()
  const getErrorMessage = useErrorMessage()
  const undelivered = useQuery(
    trpc.webhookDeliveries.list.queryOptions({ endpointId, status: ['PENDING', 'FAILED'], page: 1, size: 1 }),
  )
  const resend = useMutation(
    trpc.webhookEndpoints.resend.mutationOptions({
      onSuccess: (counts) => notifications.show({ message: t('resendAllQueued', counts) }),
      onError: (error) => notifications.show({ color: 'red', message: getErrorMessage(error) }),
    }),
  )

  const count = undelivered.data?.page.total
  if (!count) return null
  return (
    <Button
      variant="default"
      size="xs"
      loading={resend.isPending}
      onClick={() => resend.mutate({ id: endpointId })}
    >
      {t('resendAll', { count })}
    </Button>
  )
}
