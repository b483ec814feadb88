// Mantine's form marks each of its fields with `data-path`.
import type { KeyboardEvent } from 'react'

export function findField(form: HTMLFormElement, path: string): HTMLElement | null {
  return form.querySelector(`[data-path="${CSS.escape(path)}"]`)
}

/** Of these fields and the fields within them, focuses the one that comes first on the page. */
export function focusField(form: HTMLFormElement, paths: string[]): void {
  const isMatch = ({ dataset: { path = '' } }: HTMLElement): boolean =>
    paths.some((prefix) => path === prefix || path.startsWith(`${prefix}.`))
  const fields = Array.from(form.querySelectorAll<HTMLElement>('[data-path]'))
  const first = fields.find(isMatch)
  first?.focus()
  // Again once the errors are shown, since they move the fields.
  requestAnimationFrame(() => first?.scrollIntoView({ block: 'nearest' }))
}

export function findFieldLabel(form: HTMLFormElement | undefined, path: string): string {
  const field = form && (findField(form, path) as HTMLInputElement | null)
  return field?.labels?.[0]?.firstChild?.textContent ?? field?.ariaLabel ?? path
}

/**
 * For a long form, where Enter is pressed out of habit and by scanners: it goes to the next field instead of submitting.
 * A field names another one with `data-next`. Ctrl-Enter submits.
 */
export function focusNextOnEnter(event: KeyboardEvent<HTMLFormElement>): void {
  const { key, target, currentTarget: form, ctrlKey, metaKey, nativeEvent } = event
  if (key !== 'Enter' || nativeEvent.isComposing || event.defaultPrevented) return
  if (ctrlKey || metaKey) {
    event.preventDefault()
    return form.requestSubmit()
  }
  // React also passes on the events of a dialog that the form opened.
  if (!(target instanceof HTMLInputElement) || !form.contains(target)) return
  event.preventDefault()
  const fields = Array.from(
    form.querySelectorAll<HTMLElement>(':is(input, textarea)[data-path], [type=submit]'),
  )
  const next = target.dataset.next ? findField(form, target.dataset.next) : fields[fields.indexOf(target) + 1]
  next?.focus()
  if (next instanceof HTMLInputElement) next.select()
}
