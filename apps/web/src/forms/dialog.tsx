import { Button, type ButtonProps, Group, Modal, Stack } from '@mantine/core'
import { useDisclosure } from '@mantine/hooks'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { Failure } from '@/ui/failure.tsx'
import type { Submission } from './use-checked-form.ts'

/** The look of a button that sits in a table's row or beside a panel's title. */
export const IN_ROW = { variant: 'subtle', size: 'compact-xs' } satisfies ButtonProps

interface DialogProps extends Omit<ButtonProps, 'children'> {
  label: string
  title?: string
  wide?: boolean
  /** Mounted on opening, so a form in it starts afresh each time. */
  children: (close: () => void) => ReactNode
}

export function DialogButton({ label, title = label, wide, children, ...button }: DialogProps): ReactNode {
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

interface FrameProps {
  opened: boolean
  close: () => void
  title: string
  wide?: boolean
  children: ReactNode
}

/** For a dialog that must outlive what opened it, such as a menu's item. */
export function Dialog({ opened, close, title, wide, children }: FrameProps): ReactNode {
  const t = useTranslations('controls')
  return (
    <Modal
      opened={opened}
      onClose={close}
      title={title}
      size={wide ? 'lg' : 'md'}
      closeOnClickOutside={false}
      closeButtonProps={{ 'aria-label': t('close') }}
      transitionProps={{ duration: 100, exitDuration: 0 }}
    >
      {children}
    </Modal>
  )
}

interface FormProps extends Submission {
  action: string
  dangerous?: boolean
  close: () => void
  children: ReactNode
}

export function DialogForm({
  submit,
  pending,
  failure,
  action,
  dangerous,
  close,
  children,
}: FormProps): ReactNode {
  const t = useTranslations('controls')
  return (
    <form onSubmit={submit} noValidate>
      <Stack gap="sm">
        {children}
        <Failure>{failure}</Failure>
        <Group justify="flex-end" gap="xs" mt={4}>
          <Button variant="default" onClick={close}>
            {t('back')}
          </Button>
          <Button type="submit" color={dangerous ? 'red.9' : undefined} loading={pending}>
            {action}
          </Button>
        </Group>
      </Stack>
    </form>
  )
}
