import { useForm, type UseFormReturnType } from '@mantine/form'
import { useMutation } from '@tanstack/react-query'
import { faultsOf } from '@waybill/api/schemas'
import { useLocale, useTranslations } from 'next-intl'
import { type SyntheticEvent, useRef, useState } from 'react'
import type { z } from 'zod'
import { newOnce, type Once } from '@/api/idempotency.ts'
import { fieldFaultsOf, problemOf } from '@/api/problem.ts'

interface Options<Values, Schema extends z.ZodType, Answer> {
  initialValues: Values
  /** The router's own schema. A field's name in the form is its path in this schema. */
  schema: Schema
  toInput: (values: Values) => z.input<Schema>
  send: (input: z.output<Schema>, once: Once) => Promise<Answer>
  onDone: (answer: Answer) => void
}

export interface Submission {
  submit: (event: SyntheticEvent<HTMLFormElement>) => void
  pending: boolean
  /** What went wrong, as far as no field shows it. */
  failure: string | undefined
}

/** A form that is checked in the browser, sent once, and shows the faults from either side at their fields. */
export function useCheckedForm<Values extends Record<string, unknown>, Schema extends z.ZodType, Answer>({
  initialValues,
  schema,
  toInput,
  send,
  onDone,
}: Options<Values, Schema, Answer>): Submission & { form: UseFormReturnType<Values> } {
  const t = useTranslations('states')
  const language = useLocale()
  const form = useForm<Values>({ initialValues })
  const [failure, setFailure] = useState<string>()
  // Kept until it succeeds, so that a retry after a lost answer is the same request.
  const [once, setOnce] = useState(newOnce)
  const sending = useRef(false)
  const mutation = useMutation({ mutationFn: (input: z.output<Schema>) => send(input, once) })

  function showFaults(element: HTMLFormElement, faults: [string, string][], summary?: string): void {
    const fields = [...element.querySelectorAll<HTMLElement>('[data-path]')]
    const unplaced = faults.filter(([path]) => !fields.some(({ dataset }) => dataset.path === path))
    // Reversed, so that a field keeps the first of its faults.
    form.setErrors(Object.fromEntries(faults.toReversed()))
    fields.find(({ dataset }) => faults.some(([path]) => dataset.path === path))?.focus()
    setFailure([summary, ...unplaced.map(([, detail]) => detail)].join(' ').trim() || undefined)
  }

  async function checkAndSend(element: HTMLFormElement): Promise<void> {
    const checked = schema.safeParse(toInput(form.getValues()))
    const faults = faultsOf(checked.error?.issues ?? [])
    showFaults(
      element,
      faults.map(({ path, detail }) => [path.join('.'), detail[language]]),
    )
    if (!checked.success) return
    try {
      const answer = await mutation.mutateAsync(checked.data)
      setOnce(newOnce())
      onDone(answer)
    } catch (error) {
      const problem = problemOf(error)
      showFaults(element, problem ? fieldFaultsOf(problem) : [], problem?.detail ?? t('unreachable'))
    }
  }

  function submit(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault()
    if (sending.current) return
    sending.current = true
    void checkAndSend(event.currentTarget).finally(() => (sending.current = false))
  }

  return { form, submit, pending: mutation.isPending, failure }
}
