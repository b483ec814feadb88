import { Text } from '@mantine/core'
import type { ReactNode } from 'react'
import { z } from 'zod'
import type { Once } from '@/api/idempotency.ts'
import { DialogForm } from './dialog.tsx'
import { useCheckedForm } from './use-checked-form.ts'

interface Props {
  action: string
  warning: string
  send: (once: Once) => Promise<unknown>
  close: () => void
}

/** Asks before a step that cannot be undone. */
export function ConfirmForm({ action, warning, send, close }: Props): ReactNode {
  const { form, ...submission } = useCheckedForm({
    initialValues: {},
    schema: z.object({}),
    toInput: () => ({}),
    send: (_, once) => send(once),
    onDone: close,
  })
  return (
    <DialogForm {...submission} action={action} dangerous close={close}>
      <Text>{warning}</Text>
    </DialogForm>
  )
}
