import { Button, Loader, Menu } from '@mantine/core'
import { notifications } from '@mantine/notifications'
import { useMutation } from '@tanstack/react-query'
import { EXPORT_FORMATS } from '@waybill/api/schemas'
import { Download } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { type Inputs, type Task, useTRPCClient } from '@/api/trpc.ts'
import { useButtonMutation } from '@/api/use-button-mutation.ts'
import { useErrorMessage } from '@/api/use-error-message.ts'

type NewExport = Inputs['exports']['create']

const POLL_MS = 400

/** Exports what a list's filters match. The download starts when the file is ready, also on another page. */
export function ExportButton({ filters }: { filters: Omit<NewExport, 'format'> }): ReactNode {
  const t = useTranslations('exports')
  const api = useTRPCClient()
  const getErrorMessage = useErrorMessage()
  const [running, setRunning] = useState<Task>()
  const stop = useButtonMutation(
    async () => running && api.tasks.cancel.mutate({ id: running.id }),
    t('stopped'),
  )

  const { mutate, isPending } = useMutation({
    mutationFn: async (format: NewExport['format']) => {
      let task = await api.exports.create.mutate({ ...filters, format })
      while (!task.finishedAt) {
        setRunning(task)
        await new Promise((resolve) => setTimeout(resolve, POLL_MS))
        task = await api.tasks.get.query({ id: task.id })
      }
      if (task.error) notifications.show({ color: 'red', message: task.error.detail })
      if (task.links.file)
        Object.assign(document.createElement('a'), { href: task.links.file, download: '' }).click()
    },
    onError: (error) => notifications.show({ color: 'red', message: getErrorMessage(error) }),
    onSettled: () => setRunning(undefined),
  })

  const { done = 0, total = 0 } = running?.progress ?? {}
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" leftSection={isPending ? <Loader size={14} /> : <Download size={15} />}>
          {isPending ? t('running', { share: total > 0 ? done / total : 0 }) : t('export')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {isPending ? (
          <Menu.Item disabled={!running} onClick={stop.onClick}>
            {t('stop')}
          </Menu.Item>
        ) : (
          <>
            <Menu.Label>{t('scope')}</Menu.Label>
            {EXPORT_FORMATS.map((format) => (
              <Menu.Item key={format} onClick={() => mutate(format)}>
                {t(`formats.${format}`)}
              </Menu.Item>
            ))}
          </>
        )}
      </Menu.Dropdown>
    </Menu>
  )
}
