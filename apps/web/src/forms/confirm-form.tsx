import { Text } from '@mantine/core'
import type { ReactNode } from 'react'
import { z } from 'zod'
import type { IdempotencyOptions } from '@/api/idempotency.ts'
import { DialogForm } from './dialog.tsx'
import { useApiForm } from './use-api-form.ts'

interface Props {
  submitLabel: string
  warning: string
  send: (idempotency: IdempotencyOptions) => Promise<unknown>
  close: () => void
}

/** Asks for confirmation before an action that cannot be undone. */
export function ConfirmForm({ submitLabel, warning, send, close }: Props): ReactNode {
  const { form, ...submission } = useApiForm({
    initialValues: {},
    schema: z.object({}),
    toInput: () => ({}),
    send: (_, idempotency) => send(idempotency),
    onSuccess: close,
  })
  return (
    <DialogForm {...submission} submitLabel={submitLabel} destructive close={close}>
      <Text>{warning}</Text>
    </DialogForm>
  )
}
