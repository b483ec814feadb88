import { Button, CloseButton, Group, Paper, Stack, Text } from '@mantine/core'
import { useWindowEvent } from '@mantine/hooks'
import { notifications } from '@mantine/notifications'
import { useTranslations } from 'next-intl'
import { type ReactNode, useRef, useState } from 'react'
import { useErrorMessage } from '@/api/use-error-message.ts'
import { MAX_SELECTED, type Selection } from './use-selection.tsx'

interface Props<Row> {
  selection: Selection<Row>
  label: string
  /** Buttons that act on the selection. */
  children: ReactNode
}

/** Stays at the bottom of the screen while anything is selected. */
export function SelectionBar<Row>({ selection, label, children }: Props<Row>): ReactNode {
  const t = useTranslations('lists')
  const getErrorMessage = useErrorMessage()
  const actions = useRef<HTMLDivElement>(null)
  const [loading, setLoading] = useState(false)
  const { keys, keysElsewhere, total, hasAllMatching, deselect } = selection
  // Tab would go through every row first.
  useWindowEvent('keydown', ({ key, target }) => {
    if (key === 'Enter' && target instanceof Element && target.closest('[data-select]'))
      actions.current?.focus()
  })
  if (keys.length === 0) return null
  const room = MAX_SELECTED - keysElsewhere.length

  async function selectAll(): Promise<void> {
    setLoading(true)
    try {
      await selection.selectAllMatching()
      // The button that had the focus is about to go.
      actions.current?.focus()
    } catch (error) {
      notifications.show({ color: 'red', message: getErrorMessage(error) })
    }
    setLoading(false)
  }

  return (
    <Paper
      data-selection-bar
      withBorder
      shadow="md"
      pos="sticky"
      bottom={12}
      mx="auto"
      p={8}
      style={{ zIndex: 2 }}
    >
      <Stack gap={6} align="center" ta="center">
        {keysElsewhere.length > 0 && (
          <Group gap={6} justify="center">
            <Text role="status">{t('selectedElsewhere', { count: keysElsewhere.length })}</Text>
            <Button variant="subtle" size="compact-sm" onClick={() => deselect(keysElsewhere)}>
              {t('deselectElsewhere')}
            </Button>
          </Group>
        )}
        {!hasAllMatching &&
          (keys.length < MAX_SELECTED ? (
            <Button variant="subtle" size="compact-sm" loading={loading} onClick={() => void selectAll()}>
              {total > room ? t('selectFirst', { count: room, total }) : t('selectMatching', { total })}
            </Button>
          ) : (
            <Text role="status">{t('selectionFull', { count: MAX_SELECTED, total })}</Text>
          ))}
        <Group ref={actions} role="group" aria-label={label} tabIndex={-1} gap={6} justify="center">
          <CloseButton aria-label={t('clearSelection')} onClick={() => deselect(keys)} />
          <Text role="status" fw={500} mr={6}>
            {t('selected', { count: keys.length })}
          </Text>
          {children}
        </Group>
      </Stack>
    </Paper>
  )
}
