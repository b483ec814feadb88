import { Alert, Button, Group, Progress, Stack, Text } from '@mantine/core'
import { FORMAT_NAMES } from '@waybill/api/schemas'
import { Download } from 'lucide-react'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { type Task, useTRPCClient } from '@/api/trpc.ts'
import { useButtonMutation } from '@/api/use-button-mutation.ts'
import { getOrdersPath } from '@/paths.ts'
import { useCan } from '@/session/caller.tsx'
import { Panel } from '@/ui/panel.tsx'
import { Stats } from '@/ui/stats.tsx'
import { getAmbiguousOption } from './option-prompt.tsx'
import { PreviewRows } from './preview-rows.tsx'
import { ProblemTable } from './problem-table.tsx'
import { getImportResult } from './result.ts'
import { TaskStatus } from './task-status.tsx'

export function ImportReport({ task }: { task: Task }): ReactNode {
  const t = useTranslations('imports')
  const { error, kind, links, dryRun, preview } = task
  const result = getImportResult(task)
  const format = FORMAT_NAMES.find((name) => name === result?.format)
  const needsInput = dryRun && getAmbiguousOption(task)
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
        {!task.finishedAt && <ImportProgress task={task} />}
        {needsInput && <Text c="dimmed">{t('needsInputDescription')}</Text>}
        {error && !needsInput && (
          <Alert color="red" title={error.title}>
            {error.detail}
          </Alert>
        )}
        {result && (
          <>
            <Text c="dimmed">
              {format && t(`formats.${format}`)} {dryRun && t('nothingChanged')}
            </Text>
            <Stats
              stats={(['total', 'imported', 'skipped', 'failed'] as const).map((name) => [
                t(`rows.${name}`),
                result.rows[name],
              ])}
            />
            {kind === 'orders' && (
              <Stats
                stats={(['created', 'onHold', 'updated', 'duplicates'] as const).map((name) => [
                  t(`orders.${name}`),
                  result.orders[name],
                ])}
              />
            )}
            {preview && <PreviewRows preview={preview} />}
            {result.problems.length > 0 && <ProblemTable problems={result.problems} />}
            <Group gap="xs">
              {!dryRun && (
                <Button
                  component={Link}
                  variant="default"
                  href={kind === 'orders' ? getOrdersPath({ sort: '-number' }) : '/stock'}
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

function ImportProgress({ task: { id, kind, progress } }: { task: Task }): ReactNode {
  const t = useTranslations('imports')
  const api = useTRPCClient()
  const can = useCan()
  const stop = useButtonMutation(() => api.tasks.cancel.mutate({ id }), t('stopped'))
  const hasTotal = progress.total > 0
  return (
    <>
      <Progress
        aria-label={t('progress')}
        animated={!hasTotal}
        value={hasTotal ? (progress.done / progress.total) * 100 : 100}
        transitionDuration={400}
      />
      <Group justify="space-between">
        <Text c="dimmed">{hasTotal ? t('rowsDone', progress) : t('reading')}</Text>
        {can(`${kind}:write`) && (
          <Button variant="default" {...stop}>
            {t('stop')}
          </Button>
        )}
      </Group>
    </>
  )
}
