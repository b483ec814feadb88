// Mantine's form marks each of its fields with `data-path`.

export function findField(form: HTMLFormElement, path: string): HTMLElement | null {
  return form.querySelector(`[data-path="${CSS.escape(path)}"]`)
}

/** Of these fields and the fields within them, focuses the one that comes first on the page. */
export function focusField(form: HTMLFormElement, paths: string[]): void {
  const isMatch = ({ dataset: { path = '' } }: HTMLElement): boolean =>
    paths.some((prefix) => path === prefix || path.startsWith(`${prefix}.`))
  const fields = Array.from(form.querySelectorAll<HTMLElement>('[data-path]'))
  fields.find(isMatch)?.focus()
}
