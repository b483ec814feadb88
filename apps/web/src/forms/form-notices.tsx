import { Alert, Button, Group, List, Radio, Stack, Text } from '@mantine/core'
import { History, TriangleAlert } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type ReactNode, useEffect, useRef } from 'react'
import { ErrorAlert } from '@/ui/error-alert.tsx'
import type { FormSubmission } from './use-api-form.ts'
import type { Conflict } from './use-conflict.ts'

/** What a form has to say about its last submission. It goes above the submit button. */
export function FormNotices({
  formError,
  conflict,
  wasSavedEarlier,
}: Pick<FormSubmission, 'formError' | 'conflict' | 'wasSavedEarlier'>): ReactNode {
  const t = useTranslations('forms')
  if (wasSavedEarlier) return <WarningNotice>{t('savedEarlier')}</WarningNotice>
  return (
    <>
      {conflict && <ConflictNotice key={conflict.id} {...conflict} />}
      <ErrorAlert>{formError}</ErrorAlert>
    </>
  )
}

/** Takes the focus, which scrolls it into view, and leaves nothing for a second Enter to press. */
function WarningNotice({ children, ...data }: { children: ReactNode; 'data-conflict'?: true }): ReactNode {
  const ref = useRef<HTMLDivElement>(null)
  useEffect(() => ref.current?.focus(), [])
  return (
    <Alert
      {...data}
      ref={ref}
      tabIndex={-1}
      color="orange"
      icon={<TriangleAlert size={16} />}
      style={{ overflowWrap: 'anywhere' }}
    >
      {children}
    </Alert>
  )
}

function ConflictNotice({ rows, choose }: Conflict): ReactNode {
  const t = useTranslations('forms.conflict')
  const contested = rows.filter(({ change }) => change.isContested)
  const merged = rows.filter(({ change }) => !change.isContested)
  return (
    <WarningNotice data-conflict>
      <Stack gap={8}>
        <Text fw={600}>{t('title')}</Text>
        <Text>{t(contested.length > 0 ? 'choose' : merged.length > 0 ? 'merged' : 'kept')}</Text>
        {merged.length > 0 && (
          <List size="sm">
            {merged.map(({ change, label, before, theirs }) => (
              <List.Item key={change.path.join()}>{t('change', { label, before, after: theirs })}</List.Item>
            ))}
          </List>
        )}
        {contested.map((row) => (
          <Radio.Group
            key={row.change.path.join()}
            label={t('contested', { label: row.label })}
            value={row.choice ?? null}
            required
            onChange={(side) => choose(row, side)}
          >
            {(['mine', 'theirs'] as const).map((side) => (
              <Radio
                key={side}
                mt={6}
                styles={{ radio: { borderColor: 'var(--mantine-color-dimmed)' } }}
                value={side}
                label={t(side, { value: row[side] })}
              />
            ))}
          </Radio.Group>
        ))}
      </Stack>
    </WarningNotice>
  )
}

/** Goes at the top of a page's form. `name` is what the form edits, such as "Order #12". */
export function DraftNotice({
  restoredDraft,
  name,
}: Pick<FormSubmission, 'restoredDraft'> & { name: string }): ReactNode {
  const t = useTranslations('forms.drafts')
  if (!restoredDraft) return null
  const { kind, discard } = restoredDraft
  return (
    <Alert
      role="status"
      color={kind === 'unsaved' ? undefined : 'orange'}
      icon={<History size={16} />}
      mb="md"
    >
      <Group justify="space-between" gap="xs">
        <Text flex="1 1 240px">{t(kind, { name })}</Text>
        <Button variant="default" size="compact-xs" onClick={discard}>
          {t('discard')}
        </Button>
      </Group>
    </Alert>
  )
}
