import { Button, Group, Input, SegmentedControl, Stack } from '@mantine/core'
import { TASK_KINDS } from '@waybill/api/schemas'
import { ChevronDown, ChevronUp } from 'lucide-react'
import { useTimeZone, useTranslations } from 'next-intl'
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react'
import { type Task, useTRPCClient } from '@/api/trpc.ts'
import { focusField } from '@/forms/focus-field.ts'
import { useCheckedForm } from '@/forms/use-checked-form.ts'
import { Failure } from '@/ui/failure.tsx'
import { Panel } from '@/ui/panel.tsx'
import { FileField } from './file-field.tsx'
import { RareOptions, UsualOptions } from './import-options.tsx'
import { blankImport, toFormData, toUpload, upload } from './upload.ts'

const RARE_OPTIONS = ['dateOrder', 'decimalMark', 'mapping']

/** Keeps its file after sending, so that an import that needs an option can be tried again at once. */
export function ImportForm({
  shown,
  onStart,
}: {
  shown: Task | undefined
  onStart: (task: Task) => void
}): ReactNode {
  const t = useTranslations('imports')
  const api = useTRPCClient()
  const element = useRef<HTMLFormElement>(null)
  const [startedId, setStartedId] = useState<string>()
  const [expanded, setExpanded] = useState(false)
  const { form, submit, pending, failure } = useCheckedForm({
    initialValues: blankImport(useTimeZone() ?? 'UTC'),
    schema: upload,
    toInput: toUpload,
    send: (input, once) => api.imports.create.mutate(toFormData(input), once),
    onDone: (task) => {
      setStartedId(task.id)
      onStart(task)
    },
  })

  const option = shown && shown.id === startedId ? shown.error?.option : undefined
  if (option && RARE_OPTIONS.includes(option) && !expanded) setExpanded(true)
  const pointAt = useEffectEvent((name: string) => {
    form.setFieldError(name, t('settleThis'))
    if (element.current) focusField(element.current, [name])
  })
  useEffect(() => {
    if (option) pointAt(option)
  }, [option, startedId])

  const { kind, file } = form.values
  return (
    <Panel title={t('new')}>
      <form ref={element} onSubmit={submit} noValidate>
        <Stack gap="sm">
          <Input.Wrapper error={form.errors.kind}>
            <SegmentedControl
              fullWidth
              aria-label={t('kind')}
              data={TASK_KINDS.map((value) => ({ value, label: t(`kinds.${value}`) }))}
              value={kind}
              onChange={(value) => form.setFieldValue('kind', value)}
            />
          </Input.Wrapper>
          <FileField
            file={file}
            hint={t(`needs.${kind}`)}
            error={form.errors.file}
            onChange={(chosen) => form.setFieldValue('file', chosen)}
          />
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
            <Button type="submit" loading={pending}>
              {t('start')}
            </Button>
          </Group>
        </Stack>
      </form>
    </Panel>
  )
}
