import { Button, Group, SegmentedControl, Stack } from '@mantine/core'
import { TASK_KINDS } from '@waybill/api/schemas'
import { ChevronDown, ChevronUp } from 'lucide-react'
import { useTimeZone, useTranslations } from 'next-intl'
import { type ReactNode, useRef, useState } from 'react'
import { type Task, useTRPCClient } from '@/api/trpc.ts'
import { SubmitButton } from '@/forms/submit-button.tsx'
import { useApiForm } from '@/forms/use-api-form.ts'
import { ErrorAlert } from '@/ui/error-alert.tsx'
import { Panel } from '@/ui/panel.tsx'
import { ColumnMapping } from './column-mapping.tsx'
import { FileField } from './file-field.tsx'
import { AdvancedOptions, BasicOptions } from './import-options.tsx'
import { getAmbiguousOption, HistoricalOrdersPrompt, OptionPrompt } from './option-prompt.tsx'
import { getImportResult } from './result.ts'
import {
  createImportDraft,
  hasAdvancedOptions,
  type ImportDraft,
  matchesUpload,
  replaceFile,
  toFormData,
  toUpload,
  type Upload,
  uploadSchema,
} from './upload.ts'

interface Props {
  displayedTask: Task | undefined
  onStart: (task: Task) => void
}

/** A file is imported only with the exact options of the dry run on screen. */
export function ImportForm({ displayedTask, onStart }: Props): ReactNode {
  const t = useTranslations('imports')
  const api = useTRPCClient()
  const element = useRef<HTMLFormElement>(null)
  const confirmed = useRef(false)
  const answers = useRef<Partial<ImportDraft>>({})
  const [sent, setSent] = useState<{ task: Task; input: Upload }>()
  const [expanded, setExpanded] = useState(false)
  const { form, submit, pending, formError } = useApiForm({
    initialValues: createImportDraft(useTimeZone() ?? 'UTC'),
    schema: uploadSchema,
    toInput: toUpload,
    send: async (input, idempotency) => {
      const task = await api.imports.create.mutate(
        toFormData({ ...input, dryRun: !confirmed.current }),
        idempotency,
      )
      return { task, input }
    },
    onSuccess: show,
    // The task is shown with the options that it had, and other options need a new dry run.
    onSavedEarlier: show,
  })

  function show(started: { task: Task; input: Upload }): void {
    setSent(started)
    onStart(started.task)
    if (!started.task.dryRun) chooseFile(null)
  }

  /** Updates the draft and starts a dry run. */
  function updateAndCheck(values: Partial<ImportDraft>): void {
    form.setValues(values)
    if (form.getValues().file) element.current?.requestSubmit()
  }

  function answer(values: Partial<ImportDraft>): void {
    answers.current = { ...answers.current, ...values }
    updateAndCheck(values)
  }

  function chooseFile(file: File | null): void {
    const draft = replaceFile(form.getValues(), file, answers.current)
    answers.current = {}
    // An option that applies to the new file is never out of sight.
    if (file && hasAdvancedOptions(draft)) setExpanded(true)
    updateAndCheck(draft)
  }

  const { kind, file, mapping, asHistory } = form.values
  const dryRun =
    displayedTask?.dryRun && displayedTask.id === sent?.task.id && sent.input.file === file
      ? displayedTask
      : undefined
  const current = dryRun && sent && matchesUpload(form.values, sent.input) ? dryRun : undefined
  const ready = current?.status === 'SUCCEEDED'
  const ambiguousOption = dryRun && getAmbiguousOption(dryRun)
  const { columns = [], oldOrders = 0 } = dryRun?.preview ?? {}
  const isTable = dryRun && getImportResult(dryRun)?.format === 'table'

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
            onChange={(value) => updateAndCheck({ kind: value, mapping: null })}
          />
          <FileField
            file={file}
            hint={t(`fileHints.${kind}`)}
            error={form.errors.file}
            onChange={chooseFile}
          />
          {ambiguousOption && <OptionPrompt task={dryRun} option={ambiguousOption} onSelect={answer} />}
          {oldOrders > 0 && !asHistory && (
            <HistoricalOrdersPrompt count={oldOrders} onAccept={() => answer({ asHistory: true })} />
          )}
          {(ambiguousOption === 'mapping' || isTable) && (
            <ColumnMapping
              kind={kind}
              columns={columns}
              value={mapping}
              compact={!ambiguousOption}
              onChange={(value) => form.setFieldValue('mapping', value)}
            />
          )}
          <BasicOptions form={form} />
          {expanded && <AdvancedOptions form={form} />}
          <ErrorAlert>{formError}</ErrorAlert>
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
            <SubmitButton loading={pending || current?.finishedAt === null}>
              {t(ready ? 'start' : 'check')}
            </SubmitButton>
          </Group>
        </Stack>
      </form>
    </Panel>
  )
}
