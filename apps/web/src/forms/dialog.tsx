import { Button, type ButtonProps, Group, Modal, Stack } from '@mantine/core'
import { useDisclosure } from '@mantine/hooks'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useClosePrompt } from './close-prompt.tsx'
import { FormNotices } from './form-notices.tsx'
import { SubmitButton } from './submit-button.tsx'
import { DialogContext, useDialog } from './unsaved-changes.ts'
import type { FormSubmission } from './use-api-form.ts'

/** Props for a button in a table row or beside a panel's title. */
export const INLINE_BUTTON_PROPS = { variant: 'subtle', size: 'compact-xs' } satisfies ButtonProps

interface DialogButtonProps extends Omit<ButtonProps, 'children'> {
  label: string
  title?: string
  wide?: boolean
  /** Mounted on open, so a form inside is reset each time. */
  children: (close: () => void) => ReactNode
}

export function DialogButton({
  label,
  title = label,
  wide,
  children,
  ...button
}: DialogButtonProps): ReactNode {
  const [opened, { open, close }] = useDisclosure()
  return (
    <>
      <Button variant="default" {...button} onClick={open}>
        {label}
      </Button>
      <Dialog opened={opened} close={close} title={title} wide={wide}>
        {children(close)}
      </Dialog>
    </>
  )
}

interface DialogProps {
  opened: boolean
  close: () => void
  title: string
  wide?: boolean
  children: ReactNode
}

/** For a dialog that must outlive what opened it, such as a menu's item. */
export function Dialog({ opened, close, title, wide, children }: DialogProps): ReactNode {
  const t = useTranslations('controls')
  const { prompt, ...controls } = useClosePrompt(opened, close)
  return (
    <Modal
      opened={opened}
      onClose={controls.requestClose}
      title={title}
      size={wide ? 'lg' : 'md'}
      closeOnClickOutside={false}
      closeButtonProps={{ 'aria-label': t('close') }}
      transitionProps={{ duration: 100, exitDuration: 0 }}
    >
      <DialogContext value={controls}>{children}</DialogContext>
      {prompt}
    </Modal>
  )
}

interface DialogFormProps extends FormSubmission {
  submitLabel: string
  destructive?: boolean
  close: () => void
  children: ReactNode
}

export function DialogForm({
  submit,
  pending,
  submitLabel,
  destructive,
  close,
  children,
  ...notices
}: DialogFormProps): ReactNode {
  const requestClose = useDialog()?.requestClose ?? close
  const t = useTranslations('controls')
  return (
    <form onSubmit={submit} noValidate>
      <Stack gap="sm">
        {children}
        <FormNotices {...notices} />
        <Group justify="flex-end" gap="xs" mt={4}>
          {!notices.wasSavedEarlier && (
            <Button variant="default" onClick={requestClose}>
              {t('back')}
            </Button>
          )}
          <SubmitButton color={destructive ? 'red.9' : undefined} loading={pending}>
            {notices.wasSavedEarlier ? t('continue') : submitLabel}
          </SubmitButton>
        </Group>
      </Stack>
    </form>
  )
}
