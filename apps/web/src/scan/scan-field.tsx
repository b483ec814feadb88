import { TextInput } from '@mantine/core'
import { useWindowEvent } from '@mantine/hooks'
import { ScanBarcode } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { KeyboardEvent, ReactNode, RefObject } from 'react'

const TEXT_ENTRY_SELECTOR = 'input:not([type=radio], [readonly]), [role=dialog], [role=menu]'

interface Props {
  ref: RefObject<HTMLInputElement | null>
  onScan: (code: string) => void
}

/** Uncontrolled, so that it is empty for the next code at once, however long rendering takes. */
export function ScanField({ ref, onScan }: Props): ReactNode {
  const t = useTranslations('scan')

  // A scanner types wherever the focus is, and its Enter would press the button that was clicked last.
  useWindowEvent('keydown', ({ key, target, ctrlKey, metaKey }) => {
    const isCharacter = key.length === 1 && key !== ' ' && !ctrlKey && !metaKey
    if (isCharacter && target instanceof Element && !target.closest(TEXT_ENTRY_SELECTOR)) ref.current?.focus()
  })

  function handleKeyDown({ key, nativeEvent, currentTarget }: KeyboardEvent<HTMLInputElement>): void {
    if (key !== 'Enter' || nativeEvent.isComposing) return
    const code = currentTarget.value.trim()
    currentTarget.value = ''
    if (code) onScan(code)
  }

  return (
    <TextInput
      ref={ref}
      size="md"
      aria-label={t('field')}
      placeholder={t('placeholder')}
      leftSection={<ScanBarcode size={18} />}
      autoFocus
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      enterKeyHint="enter"
      onKeyDown={handleKeyDown}
    />
  )
}
