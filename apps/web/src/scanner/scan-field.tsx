import { TextInput } from '@mantine/core'
import { ScanBarcode } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { KeyboardEvent, ReactNode, RefObject } from 'react'
import { useScanner } from './use-scanner.ts'

interface Props {
  ref: RefObject<HTMLInputElement | null>
  onScan: (code: string) => void
}

/** Uncontrolled, so that it is empty for the next code at once, however long rendering takes. */
export function ScanField({ ref, onScan }: Props): ReactNode {
  const t = useTranslations('scan')

  useScanner(ref, onScan)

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
