import { Button, Kbd } from '@mantine/core'
import { useOs } from '@mantine/hooks'
import { spotlight } from '@mantine/spotlight'
import { Search } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'

export function CommandPaletteButton(): ReactNode {
  const t = useTranslations('commandPalette')
  const isMac = useOs() === 'macos'
  return (
    <Button
      variant="default"
      fullWidth
      c="dimmed"
      px={10}
      styles={{ label: { flex: 1 } }}
      leftSection={<Search size={15} />}
      rightSection={
        <Kbd size="xs" aria-hidden visibleFrom="sm">
          {isMac ? '⌘K' : 'Ctrl K'}
        </Kbd>
      }
      aria-keyshortcuts={isMac ? 'Meta+K' : 'Control+K'}
      onClick={spotlight.open}
    >
      {t('open')}
    </Button>
  )
}
