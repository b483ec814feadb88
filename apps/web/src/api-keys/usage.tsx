import { SimpleGrid, Text } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { Activity } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type Outputs, useTRPC } from '@/api/trpc.ts'
import { type Column, DataTable } from '@/lists/data-table.tsx'
import { getRequestLogPath, type LogQuery } from '@/paths.ts'
import { Duration } from '@/request-log/entry-fields.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { Panel } from '@/ui/panel.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { Quantity, TextLink, Time } from '@/ui/values.tsx'
import { UsageChart } from './usage-chart.tsx'

type ProcedureUsage = Outputs['clients']['usage']['procedures'][number]

/** Each count, with the filter that finds its calls in the log. */
const COUNTS = [
  ['requests', {}],
  ['failures', { failed: true }],
  ['limited', { status: 429 }],
] as const

export function Usage({ clientId: client }: { clientId: string }): ReactNode {
  const t = useTranslations('apiKeys.usage')
  const query = useQuery(useTRPC().clients.usage.queryOptions({ id: client }))
  const { lastUsedAt, procedures = [] } = query.data ?? {}
  const sumCounts = (name: (typeof COUNTS)[number][0]): number =>
    procedures.reduce((sum, each) => sum + each[name], 0)

  return (
    <>
      <Panel
        title={t('title')}
        aside={
          lastUsedAt && (
            <Text c="dimmed">
              {t('lastUsed')} <Time value={lastUsedAt} />
            </Text>
          )
        }
      >
        <QueryBoundary query={query}>
          {({ days }) =>
            lastUsedAt ? (
              <>
                <SimpleGrid component="dl" cols={COUNTS.length} spacing="xs" mt={0} mb="md">
                  {COUNTS.map(([name, filter]) => (
                    <div key={name}>
                      <Text component="dt" size="xs" c="dimmed">
                        {t(name)}
                      </Text>
                      <Text component="dd" fz={20} fw={600}>
                        <RequestCount count={sumCounts(name)} query={{ client, ...filter }} />
                      </Text>
                    </div>
                  ))}
                </SimpleGrid>
                <UsageChart client={client} days={days} />
              </>
            ) : (
              <EmptyState icon={Activity} title={t('emptyTitle')} description={t('emptyDescription')} />
            )
          }
        </QueryBoundary>
      </Panel>
      {procedures.length > 0 && <ProcedureTable client={client} procedures={procedures} />}
    </>
  )
}

function ProcedureTable({ client, procedures }: { client: string; procedures: ProcedureUsage[] }): ReactNode {
  const t = useTranslations('apiKeys.usage')
  const columns: Column<ProcedureUsage>[] = [
    {
      header: t('procedure'),
      // The log has no filter for calls that reached no procedure, but all of them are failures.
      cell: ({ procedure }) =>
        procedure ?? (
          <TextLink href={getRequestLogPath({ client, failed: true })}>{t('noProcedure')}</TextLink>
        ),
    },
    ...COUNTS.map(([name, filter]): Column<ProcedureUsage> => ({
      header: t(name),
      alignRight: true,
      visibleFrom: name === 'limited' ? 'xs' : undefined,
      cell: ({ procedure, [name]: count }) => (
        <RequestCount
          count={count}
          query={procedure === null ? undefined : { client, procedure, ...filter }}
        />
      ),
    })),
    {
      header: t('average'),
      alignRight: true,
      visibleFrom: 'xs',
      cell: ({ averageMs }) => <Duration ms={averageMs} />,
    },
  ]
  return (
    <Panel title={t('byProcedure')} flush>
      <DataTable rows={procedures} columns={columns} getRowKey={({ procedure }) => procedure ?? ''} />
    </Panel>
  )
}

function RequestCount({ count, query }: { count: number; query: LogQuery | undefined }): ReactNode {
  const quantity = <Quantity value={count} />
  return count > 0 && query ? <TextLink href={getRequestLogPath(query)}>{quantity}</TextLink> : quantity
}
