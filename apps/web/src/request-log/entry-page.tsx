'use client'

import { Alert, Anchor, Stack, Text } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { CircleAlert, SearchX } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useSearchParams } from 'next/navigation'
import type { ReactNode } from 'react'
import { type LogEntry, useTRPC } from '@/api/trpc.ts'
import { getClientPath, getRequestLogPath } from '@/paths.ts'
import { useCan } from '@/session/caller.tsx'
import { RequirePermission } from '@/session/require-permission.tsx'
import { DescriptionList } from '@/ui/description-list.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { Snippet } from '@/ui/snippet.tsx'
import { TwoColumnLayout } from '@/ui/two-column-layout.tsx'
import { EmptyValue, TextLink } from '@/ui/values.tsx'
import { Duration, HttpStatus, LogTime, TRANSPORT_NAMES } from './entry-fields.tsx'

export function EntryPage(): ReactNode {
  const t = useTranslations()
  const searchParams = useSearchParams()
  const at = searchParams.get('at') ?? undefined
  const query = useQuery(
    useTRPC().requestLogs.list.queryOptions(
      { startDate: at, endDate: at, size: 100 },
      { enabled: useCan()('owner') },
    ),
  )
  const entry = query.data?.data.find(({ id }) => id === searchParams.get('id'))

  return (
    <>
      <PageHeader
        title={entry ? `${entry.method} ${entry.path}` : t('requestLog.request')}
        parent={{ label: t('nav.requestLog'), href: '/request-log' }}
        badge={entry && <HttpStatus status={entry.status} />}
      />
      <RequirePermission permission="owner">
        <QueryBoundary query={query}>
          {() =>
            entry ? (
              <Entry entry={entry} />
            ) : (
              <EmptyState
                icon={SearchX}
                title={t('requestLog.notFound')}
                description={t('requestLog.notFoundDescription')}
              />
            )
          }
        </QueryBoundary>
      </RequirePermission>
    </>
  )
}

function Entry({ entry }: { entry: LogEntry }): ReactNode {
  const t = useTranslations('requestLog')
  const { error } = entry
  return (
    <TwoColumnLayout sidebar={<EntryDetails entry={entry} />}>
      {error && (
        <Alert color="red" icon={<CircleAlert size={16} />}>
          <Stack gap={2} align="flex-start" style={{ overflowWrap: 'anywhere' }}>
            <Text fw={600}>{error.code}</Text>
            <Text lang="en">{error.detail}</Text>
            <Anchor href={`/api/v1/errors/${encodeURIComponent(error.code)}`} target="_blank" size="sm">
              {t('explainError')}
            </Anchor>
          </Stack>
        </Alert>
      )}
      {(['input', 'output'] as const).map((name) => (
        <Panel key={name} title={t(name)}>
          {entry[name] === null ? (
            <Text c="dimmed">{t('noBody')}</Text>
          ) : (
            <Snippet label={t(name)}>{JSON.stringify(entry[name], null, 2)}</Snippet>
          )}
        </Panel>
      ))}
      <Text size="xs" c="dimmed">
        {t('masking')}
      </Text>
    </TwoColumnLayout>
  )
}

function EntryDetails({ entry }: { entry: LogEntry }): ReactNode {
  const t = useTranslations('requestLog')
  const { requestId, caller, procedure } = entry
  const callers = caller?.type === 'client' ? undefined : 'all'
  return (
    <Panel title={t('details')}>
      <DescriptionList
        items={[
          {
            label: t('requestId'),
            value: <TextLink href={getRequestLogPath({ requestId })}>{requestId}</TextLink>,
          },
          { label: t('time'), value: <LogTime value={entry.createdAt} /> },
          {
            label: t('caller'),
            value:
              caller?.type === 'client' ? (
                <TextLink href={getClientPath(caller.id)}>{caller.name}</TextLink>
              ) : (
                (caller?.name ?? t('unknownCaller'))
              ),
          },
          { label: t('address'), value: entry.address ?? <EmptyValue /> },
          { label: t('transport'), value: TRANSPORT_NAMES[entry.door] },
          {
            label: t('procedure'),
            value: procedure ? (
              <TextLink href={getRequestLogPath({ procedure, callers })}>{procedure}</TextLink>
            ) : (
              <EmptyValue />
            ),
          },
          { label: t('duration'), value: <Duration ms={entry.durationMs} /> },
        ]}
      />
    </Panel>
  )
}
