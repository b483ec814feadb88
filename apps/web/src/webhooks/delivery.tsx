import { Button, Code, Group, Stack, Text, Title } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import type { WebhookAttempt } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { useButtonMutation } from '@/api/use-button-mutation.ts'
import { type Column, DataTable } from '@/lists/data-table.tsx'
import { DescriptionList } from '@/ui/description-list.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { Time } from '@/ui/values.tsx'
import { AttemptResult, DeliveryStatus } from './statuses.tsx'

export function Delivery({ id, endpointEnabled }: { id: string; endpointEnabled: boolean }): ReactNode {
  const t = useTranslations('webhooks')
  const api = useTRPCClient()
  const query = useQuery(useTRPC().webhookDeliveries.get.queryOptions({ id }))
  const resend = useButtonMutation(() => api.webhookDeliveries.resend.mutate({ id }), t('resendQueued'))
  const columns: Column<WebhookAttempt>[] = [
    { header: t('time'), cell: ({ at }) => <Time value={at} /> },
    { header: t('result'), cell: (attempt) => <AttemptResult attempt={attempt} /> },
    { header: t('duration'), alignRight: true, cell: ({ durationMs }) => t('milliseconds', { durationMs }) },
  ]

  return (
    <QueryBoundary query={query}>
      {({ type, status, messageId, nextAttemptAt, attempts, payload }) => (
        <Stack gap="sm">
          <DescriptionList
            items={[
              { label: t('event'), value: type },
              { label: t('status'), value: <DeliveryStatus status={status} attempts={attempts} /> },
              { label: 'webhook-id', value: <Code>{messageId}</Code> },
              {
                label: t('nextAttempt'),
                value: endpointEnabled && nextAttemptAt && <Time value={nextAttemptAt} />,
              },
            ]}
          />
          <Group justify="space-between">
            <Title order={3} size="h2">
              {t('attempts')}
            </Title>
            {endpointEnabled && payload && (
              <Button variant="default" {...resend}>
                {t('resend')}
              </Button>
            )}
          </Group>
          {attempts.length > 0 ? (
            <DataTable rows={attempts.toReversed()} columns={columns} getRowKey={({ at }) => at} />
          ) : (
            <Text c="dimmed">{t('noAttempts')}</Text>
          )}
          <Title order={3} size="h2">
            {t('payload')}
          </Title>
          {payload ? (
            <Code block role="group" aria-label={t('payload')} tabIndex={0} mah={360}>
              {JSON.stringify(payload, null, 2)}
            </Code>
          ) : (
            <Text c="dimmed">{t('payloadErased')}</Text>
          )}
        </Stack>
      )}
    </QueryBoundary>
  )
}
