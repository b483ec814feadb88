import { MantineThemeProvider } from '@mantine/core'
import { Notifications } from '@mantine/notifications'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'

/** Mantine gives a notification's close button no name of its own. */
export function Toasts(): ReactNode {
  const t = useTranslations('controls')
  const defaultProps = { closeButtonProps: { 'aria-label': t('close') } }
  return (
    <MantineThemeProvider theme={{ components: { Notification: { defaultProps } } }}>
      <Notifications limit={3} />
    </MantineThemeProvider>
  )
}
