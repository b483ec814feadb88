import type { UseFormReturnType } from '@mantine/form'
import { toFieldErrors } from '@waybill/api/schemas'
import { useLocale } from 'next-intl'
import { useState } from 'react'
import type { z } from 'zod'
import { getFieldErrors, getProblem } from '@/api/problem.ts'
import { findField, focusField } from './focus-field.ts'

/** For a field with several values: maps an error in one of them to the field, and may reword it. */
export type FieldErrorMapper<Values> = (
  path: string,
  detail: string,
  values: Values,
) => [path: string, detail: string]

interface FieldErrors {
  formError: string | undefined
  showIssues: (element: HTMLFormElement, issues: readonly z.core.$ZodIssue[]) => void
  showFailure: (element: HTMLFormElement, error: unknown, summary: string) => void
  clearFormError: () => void
}

/** Shows each error once: at its field, or as the form's error if it has none. */
export function useFieldErrors<Values extends Record<string, unknown>>(
  form: UseFormReturnType<Values>,
  mapFieldError: FieldErrorMapper<Values> = (path, detail) => [path, detail],
): FieldErrors {
  const language = useLocale()
  const [formError, setFormError] = useState<string>()

  function show(element: HTMLFormElement, found: [string, string][], summary?: string): void {
    const errors = found.map(([path, detail]) => mapFieldError(path, detail, form.getValues()))
    const withoutField = errors.filter(([path]) => !findField(element, path))
    // Reversed, so that a field keeps its first error.
    form.setErrors(Object.fromEntries(errors.toReversed()))
    focusField(
      element,
      errors.map(([path]) => path),
    )
    // The summary would only repeat what is shown at a field.
    const isAtField = withoutField.length < errors.length
    const others = withoutField
      .map(([, detail]) => detail)
      .filter((detail) => isAtField || !summary?.includes(detail))
    setFormError([...new Set([isAtField ? '' : summary, ...others])].join(' ').trim() || undefined)
  }

  return {
    formError,
    showIssues(element, issues) {
      const errors = toFieldErrors(issues.map(expectWholeNumber))
      show(
        element,
        errors.map(({ path, detail }) => [path.join('.'), detail[language]]),
      )
    },
    showFailure(element, error, summary) {
      const problem = getProblem(error)
      show(element, problem ? getFieldErrors(problem) : [], summary)
    },
    clearFormError: () => setFormError(undefined),
  }
}

/** In a form, NaN comes from `parseInteger`. zod would ask for "a number", which "1.5" already is. */
function expectWholeNumber(issue: z.core.$ZodIssue): z.core.$ZodIssue {
  const isNaN = issue.code === 'invalid_type' && 'received' in issue && issue.received === 'NaN'
  return isNaN ? { ...issue, expected: 'int' } : issue
}
