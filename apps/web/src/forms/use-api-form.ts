import { useForm, type UseFormReturnType } from '@mantine/form'
import { useMutation } from '@tanstack/react-query'
import { toFieldErrors } from '@waybill/api/schemas'
import { useLocale } from 'next-intl'
import { type SyntheticEvent, useRef, useState } from 'react'
import type { z } from 'zod'
import { createIdempotencyOptions, type IdempotencyOptions } from '@/api/idempotency.ts'
import { getFieldErrors, getProblem } from '@/api/problem.ts'
import { useErrorMessage } from '@/api/use-error-message.ts'
import { findField, focusField } from './focus-field.ts'

interface Options<Values, Schema extends z.ZodType, Result> {
  initialValues: Values
  /** The router's own schema. A field's name in the form is its path in this schema. */
  schema: Schema
  /** The latest version of the edited record. `toInput` receives the version that the user has seen. */
  version?: number
  toInput: (values: Values, version: number | undefined) => z.input<Schema>
  /** For a field with several values: maps an error in one of them to the field, and may reword it. */
  mapFieldError?: (path: string, detail: string, values: Values) => [path: string, detail: string]
  send: (input: z.output<Schema>, idempotency: IdempotencyOptions) => Promise<Result>
  onSuccess: (result: Result) => void
}

export interface FormSubmission {
  submit: (event: SyntheticEvent<HTMLFormElement>) => void
  pending: boolean
  /** The error message that does not belong to any one field. */
  formError: string | undefined
}

/** A form that validates in the browser, submits idempotently, and shows client and server errors by field. */
export function useApiForm<Values extends Record<string, unknown>, Schema extends z.ZodType, Result>({
  initialValues,
  schema,
  version,
  toInput,
  mapFieldError = (path, detail) => [path, detail],
  send,
  onSuccess,
}: Options<Values, Schema, Result>): FormSubmission & { form: UseFormReturnType<Values> } {
  const getErrorMessage = useErrorMessage()
  const language = useLocale()
  const form = useForm<Values>({ initialValues })
  const [formError, setFormError] = useState<string>()
  // Kept until the request succeeds, so that a retry after a lost response reuses the key.
  const [idempotency, setIdempotency] = useState(createIdempotencyOptions)
  const versionSeen = useRef(version)
  const sending = useRef(false)
  const mutation = useMutation({ mutationFn: (input: z.output<Schema>) => send(input, idempotency) })

  function showErrors(element: HTMLFormElement, found: [string, string][], summary?: string): void {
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
    const messages = new Set([isAtField ? '' : summary, ...withoutField.map(([, detail]) => detail)])
    setFormError([...messages].join(' ').trim() || undefined)
  }

  async function validateAndSend(element: HTMLFormElement): Promise<void> {
    const parsed = schema.safeParse(toInput(form.getValues(), versionSeen.current ?? version))
    const errors = toFieldErrors(parsed.error?.issues ?? [])
    showErrors(
      element,
      errors.map(({ path, detail }) => [path.join('.'), detail[language]]),
    )
    if (!parsed.success) return
    try {
      const result = await mutation.mutateAsync(parsed.data)
      setIdempotency(createIdempotencyOptions())
      onSuccess(result)
    } catch (error) {
      const problem = getProblem(error)
      // The user has now been told of the conflict, so a retry may go ahead.
      if (problem?.status === 412) versionSeen.current = undefined
      showErrors(element, problem ? getFieldErrors(problem) : [], getErrorMessage(error))
    }
  }

  function submit(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault()
    if (sending.current) return
    sending.current = true
    void validateAndSend(event.currentTarget).finally(() => (sending.current = false))
  }

  return { form, submit, pending: mutation.isPending, formError }
}
