import { useWindowEvent } from '@mantine/hooks'
import { type RefObject, useRef } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { addKey, isScan, type KeyBurst } from './key-burst.ts'
import { lookUpCode } from './look-up-code.ts'

const TEXT_FIELD = 'input:not([type=radio], [type=checkbox], [readonly]), textarea'
const OVERLAY = '[role=dialog], [role=menu]'

type TextField = HTMLInputElement | HTMLTextAreaElement

/**
 * A scanner types wherever the focus is. This makes every scan on the page count: outside text fields it goes to the
 * scan field, and from another text field it is taken out again and passed to `onScan`. A field with `data-scannable`
 * also gives up a code that was typed slowly.
 */
export function useScanner(
  scanField: RefObject<HTMLInputElement | null>,
  onScan: (code: string) => void,
): void {
  const api = useTRPCClient()
  const typing = useRef<{ field: TextField; burst: KeyBurst }>(undefined)

  /** A code that no SKU has may be meant for the field, such as a delivery note's number. */
  async function takeIfKnown(field: TextField, code: string, valueBefore: string): Promise<void> {
    const found = await lookUpCode(api, code)
    if ('reason' in found && found.reason === 'unknown') return
    setFieldValue(field, valueBefore)
    onScan(code)
  }

  function handleEnter(event: KeyboardEvent, field: TextField, burst: KeyBurst | undefined): void {
    const isNumberField = field.inputMode === 'numeric' || field.inputMode === 'decimal'
    const scan = burst && isScan(burst, event.timeStamp, isNumberField) ? burst : undefined
    const code = (scan?.text ?? ('scannable' in field.dataset ? field.value : '')).trim()
    if (!code) return
    if (scan && isNumberField) {
      event.preventDefault()
      event.stopPropagation()
      setFieldValue(field, scan.valueBefore)
      scanField.current?.focus()
      onScan(code)
    } else {
      void takeIfKnown(field, code, scan?.valueBefore ?? '')
    }
  }

  useWindowEvent(
    'keydown',
    (event) => {
      const { key, target, timeStamp, ctrlKey, metaKey, isComposing } = event
      if (!(target instanceof Element) || target.closest(OVERLAY) || target === scanField.current) return
      if (ctrlKey || metaKey || isComposing || key === 'Shift') return
      // Autofill sends key events that have no key.
      const isCharacter = (key as string | undefined)?.length === 1
      if (!target.matches(TEXT_FIELD)) {
        // Otherwise its Enter would press the button that was clicked last.
        if (isCharacter && key !== ' ') scanField.current?.focus()
        return
      }
      const field = target as TextField
      const burst = typing.current?.field === field ? typing.current.burst : undefined
      typing.current = isCharacter ? { field, burst: addKey(burst, key, timeStamp, field.value) } : undefined
      if (key === 'Enter') handleEnter(event, field, burst)
    },
    { capture: true },
  )
}

/** As if it had been typed. React ignores an assignment to `value`, but not a call of the element's own setter. */
function setFieldValue(field: TextField, value: string): void {
  Reflect.set(Object.getPrototypeOf(field) as object, 'value', value, field)
  field.dispatchEvent(new Event('input', { bubbles: true }))
}
