import { Alert, Button, Group, Text } from '@mantine/core'
import { useTranslations } from 'next-intl'
import { type ReactNode, useCallback, useEffect, useRef, useState } from 'react'
import type { CloseWarning, DialogControls } from './unsaved-changes.ts'

/** The Navigation API, which not every browser has. */
type NavigateEvent = Event & { navigationType?: string }

/** Collects the warnings of a dialog's contents, and turns a request to close into a question while there are any. */
export function useClosePrompt(opened: boolean, close: () => void): DialogControls & { prompt: ReactNode } {
  const warnings = useRef(new Set<{ warning: CloseWarning }>())
  const focusedBefore = useRef<Element>(null)
  const [asking, setAsking] = useState<CloseWarning>()
  if (asking && !opened) setAsking(undefined)

  const addWarning = useCallback((warning: CloseWarning) => {
    const entry = { warning }
    warnings.current.add(entry)
    return () => {
      warnings.current.delete(entry)
      setAsking(undefined)
    }
  }, [])

  const ask = useCallback((): boolean => {
    const warning = [...warnings.current].at(-1)?.warning
    focusedBefore.current = document.activeElement
    setAsking(warning)
    return warning !== undefined
  }, [])

  function stay(): void {
    setAsking(undefined)
    if (focusedBefore.current instanceof HTMLElement) focusedBefore.current.focus()
  }

  // On a phone, the browser's Back is the usual way to close a dialog.
  useEffect(() => {
    if (!opened) return
    const { navigation } = window as { navigation?: EventTarget }
    const askOnBack = (event: NavigateEvent): void => {
      if (event.navigationType === 'traverse' && event.cancelable && ask()) event.preventDefault()
    }
    navigation?.addEventListener('navigate', askOnBack)
    return () => navigation?.removeEventListener('navigate', askOnBack)
  }, [opened, ask])

  return {
    addWarning,
    requestClose() {
      if (asking) stay()
      else if (!ask()) close()
    },
    prompt: asking && <ClosePrompt warning={asking} stay={stay} close={close} />,
  }
}

function ClosePrompt({
  warning,
  stay,
  close,
}: {
  warning: CloseWarning
  stay: () => void
  close: () => void
}): ReactNode {
  const t = useTranslations(`forms.closing.${warning}`)
  return (
    <Alert color="orange" mt="sm">
      <Group justify="space-between" gap="xs">
        <Text fw={500}>{t('question')}</Text>
        <Group gap="xs" ml="auto" p={4}>
          <Button variant="default" onClick={close}>
            {t('close')}
          </Button>
          <Button autoFocus onClick={stay}>
            {t('stay')}
          </Button>
        </Group>
      </Group>
    </Alert>
  )
}
