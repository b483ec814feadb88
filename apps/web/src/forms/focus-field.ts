// Mantine's form marks each of its fields with `data-path`.

export function fieldAt(form: HTMLFormElement, path: string): HTMLElement | null {
  return form.querySelector(`[data-path="${CSS.escape(path)}"]`)
}

/** Of these fields and the fields within them, focuses the one that comes first on the page. */
export function focusField(form: HTMLFormElement, paths: string[]): void {
  const isWanted = ({ dataset: { path = '' } }: HTMLElement): boolean =>
    paths.some((wanted) => path === wanted || path.startsWith(`${wanted}.`))
  const fields = Array.from(form.querySelectorAll<HTMLElement>('[data-path]'))
  fields.find(isWanted)?.focus()
}
