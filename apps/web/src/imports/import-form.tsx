import { Button, Group, SegmentedControl, Stack } from '@mantine/core'
import { TASK_KINDS } from '@waybill/api/schemas'
import { ChevronDown, ChevronUp } from 'lucide-react'
import { useTimeZone, useTranslations } from 'next-intl'
import { type ReactNode, useRef, useState } from 'react'
import { type Task, useTRPCClient } from '@/api/trpc.ts'
import { useCheckedForm } from '@/forms/use-checked-form.ts'
import { Failure } from '@/ui/failure.tsx'
import { Panel } from '@/ui/panel.tsx'
import { ColumnMapping } from './column-mapping.tsx'
import { FileField } from './file-field.tsx'
import { RareOptions, UsualOptions } from './import-options.tsx'
import { HistoryOffer, Question, questionOf } from './question.tsx'
import { importResultOf } from './result.ts'
import {
  blankImport,
  type ImportDraft,
  isAsSent,
  NO_ANSWERS,
  toFormData,
  toUpload,
  type Upload,
  upload,
} from './upload.ts'

interface Props {
  shown: Task | undefined
  onStart: (task: Task) => void
}

/** A file is imported only with the very options whose dry run is on the screen. */
export function ImportForm({ shown, onStart }: Props): ReactNode {
  const t = useTranslations('imports')
  const api = useTRPCClient()
  const element = useRef<HTMLFormElement>(null)
  const confirmed = useRef(false)
  const [sent, setSent] = useState<{ task: Task; input: Upload }>()
  const [expanded, setExpanded] = useState(false)
  const { form, submit, pending, failure } = useCheckedForm({
    initialValues: blankImport(useTimeZone() ?? 'UTC'),
    schema: upload,
    toInput: toUpload,
    send: async (input, once) => {
      const task = await api.imports.create.mutate(toFormData({ ...input, dryRun: !confirmed.current }), once)
      return { task, input }
    },
    onDone: (started) => {
      setSent(started)
      onStart(started.task)
      if (!started.task.dryRun) form.setValues({ ...NO_ANSWERS, file: null })
    },
  })

  /** Changes the draft, and has it checked at once. */
  function answer(values: Partial<ImportDraft>): void {
    form.setValues(values)
    if (form.getValues().file) element.current?.requestSubmit()
  }

  const { kind, file, mapping, asHistory } = form.values
  const dryRun = shown?.dryRun && shown.id === sent?.task.id && sent.input.file === file ? shown : undefined
  const current = dryRun && sent && isAsSent(form.values, sent.input) ? dryRun : undefined
  const ready = current?.status === 'SUCCEEDED'
  const question = dryRun && questionOf(dryRun)
  const { columns = [], oldOrders = 0 } = dryRun?.preview ?? {}
  const isTable = dryRun && importResultOf(dryRun)?.format === 'table'

  return (
    <Panel title={t('new')}>
      <form
        ref={element}
        noValidate
        onSubmit={(event) => {
          confirmed.current = ready && event.nativeEvent.submitter !== null
          submit(event)
        }}
      >
        <Stack gap="sm">
          <SegmentedControl
            fullWidth
            aria-label={t('kind')}
            data={TASK_KINDS.map((value) => ({ value, label: t(`kinds.${value}`) }))}
            value={kind}
            onChange={(value) => answer({ kind: value, mapping: null })}
          />
          <FileField
            file={file}
            hint={t(`needs.${kind}`)}
            error={form.errors.file}
            onChange={(chosen) => answer({ ...NO_ANSWERS, file: chosen })}
          />
          {question && <Question task={dryRun} option={question} onAnswer={answer} />}
          {oldOrders > 0 && !asHistory && (
            <HistoryOffer count={oldOrders} onAccept={() => answer({ asHistory: true })} />
          )}
          {(question === 'mapping' || isTable) && (
            <ColumnMapping
              kind={kind}
              columns={columns}
              value={mapping}
              compact={!question}
              onChange={(chosen) => form.setFieldValue('mapping', chosen)}
            />
          )}
          <UsualOptions form={form} />
          {expanded && <RareOptions form={form} />}
          <Failure>{failure}</Failure>
          <Group justify="space-between">
            <Button
              variant="subtle"
              color="gray"
              aria-expanded={expanded}
              rightSection={expanded ? <ChevronUp size={14} /> : <ChevronDown size={14} />}
              onClick={() => setExpanded(!expanded)}
            >
              {t('moreOptions')}
            </Button>
            <Button type="submit" loading={pending || current?.finishedAt === null}>
              {t(ready ? 'start' : 'check')}
            </Button>
          </Group>
        </Stack>
      </form>
    </Panel>
  )
}
