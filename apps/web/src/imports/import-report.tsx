import { Alert, Button, Group, Progress, Stack, Text } from '@mantine/core'
import { FORMAT_NAMES } from '@waybill/api/schemas'
import { Download } from 'lucide-react'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { type Task, useTRPCClient } from '@/api/trpc.ts'
import { useStep } from '@/api/use-step.ts'
import { ordersPath } from '@/paths.ts'
import { useCan } from '@/session/caller.tsx'
import { Figures } from '@/ui/figures.tsx'
import { Panel } from '@/ui/panel.tsx'
import { FirstRows } from './first-rows.tsx'
import { Problems } from './problems.tsx'
import { questionOf } from './question.tsx'
import { importResultOf } from './result.ts'
import { TaskStatus } from './task-status.tsx'

export function ImportReport({ task }: { task: Task }): ReactNode {
  const t = useTranslations('imports')
  const { error, kind, links, dryRun, preview } = task
  const result = importResultOf(task)
  const format = FORMAT_NAMES.find((name) => name === result?.format)
  const asking = dryRun && questionOf(task)
  return (
    <Panel
      title={task.fileName ?? t('unnamed')}
      aside={
        <span role="status">
          <TaskStatus task={task} />
        </span>
      }
    >
      <Stack gap="sm">
        {!task.finishedAt && <Running task={task} />}
        {asking && <Text c="dimmed">{t('answerFirst')}</Text>}
        {error && !asking && (
          <Alert color="red" title={error.title}>
            {error.detail}
          </Alert>
        )}
        {result && (
          <>
            <Text c="dimmed">
              {format && t(`formats.${format}`)} {dryRun && t('nothingChanged')}
            </Text>
            <Figures
              figures={(['total', 'imported', 'skipped', 'failed'] as const).map((name) => [
                t(`rows.${name}`),
                result.rows[name],
              ])}
            />
            {kind === 'orders' && (
              <Figures
                figures={(['created', 'onHold', 'updated', 'duplicates'] as const).map((name) => [
                  t(`orders.${name}`),
                  result.orders[name],
                ])}
              />
            )}
            {preview && <FirstRows preview={preview} />}
            {result.problems.length > 0 && <Problems problems={result.problems} />}
            <Group gap="xs">
              {!dryRun && (
                <Button
                  component={Link}
                  variant="default"
                  href={kind === 'orders' ? ordersPath({ sort: '-number' }) : '/stock'}
                >
                  {t(`view.${kind}`)}
                </Button>
              )}
              {links.file && (
                <Button
                  component="a"
                  variant="default"
                  href={links.file}
                  download
                  leftSection={<Download size={14} />}
                >
                  {t('download')}
                </Button>
              )}
            </Group>
          </>
        )}
      </Stack>
    </Panel>
  )
}

function Running({ task: { id, kind, progress } }: { task: Task }): ReactNode {
  const t = useTranslations('imports')
  const api = useTRPCClient()
  const can = useCan()
  const stop = useStep(() => api.tasks.cancel.mutate({ id }), t('stopped'))
  const measured = progress.total > 0
  return (
    <>
      <Progress
        aria-label={t('progress')}
        animated={!measured}
        value={measured ? (progress.done / progress.total) * 100 : 100}
        transitionDuration={400}
      />
      <Group justify="space-between">
        <Text c="dimmed">{measured ? t('rowsDone', progress) : t('reading')}</Text>
        {can(`${kind}:write`) && (
          <Button variant="default" {...stop}>
            {t('stop')}
          </Button>
        )}
      </Group>
    </>
  )
}
