import { useForm, type UseFormReturnType } from '@mantine/form'
import { useMutation } from '@tanstack/react-query'
import { faultsOf } from '@waybill/api/schemas'
import { useLocale } from 'next-intl'
import { type SyntheticEvent, useRef, useState } from 'react'
import type { z } from 'zod'
import { newOnce, type Once } from '@/api/idempotency.ts'
import { fieldFaultsOf, problemOf } from '@/api/problem.ts'
import { useExplain } from '@/api/use-explain.ts'
import { fieldAt, focusField } from './focus-field.ts'

interface Options<Values, Schema extends z.ZodType, Answer> {
  initialValues: Values
  /** The router's own schema. A field's name in the form is its path in this schema. */
  schema: Schema
  /** The latest version of what is being edited. `toInput` is given the one that the person has seen. */
  version?: number
  toInput: (values: Values, version: number | undefined) => z.input<Schema>
  /** For a field that holds several values: moves a fault in one of them to the field, and may reword it. */
  placeFault?: (path: string, detail: string, values: Values) => [path: string, detail: string]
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
  version,
  toInput,
  placeFault = (path, detail) => [path, detail],
  send,
  onDone,
}: Options<Values, Schema, Answer>): Submission & { form: UseFormReturnType<Values> } {
  const explain = useExplain()
  const language = useLocale()
  const form = useForm<Values>({ initialValues })
  const [failure, setFailure] = useState<string>()
  // Kept until it succeeds, so that a retry after a lost answer is the same request.
  const [once, setOnce] = useState(newOnce)
  const versionSeen = useRef(version)
  const sending = useRef(false)
  const mutation = useMutation({ mutationFn: (input: z.output<Schema>) => send(input, once) })

  function showFaults(element: HTMLFormElement, found: [string, string][], summary?: string): void {
    const faults = found.map(([path, detail]) => placeFault(path, detail, form.getValues()))
    const unplaced = faults.filter(([path]) => !fieldAt(element, path))
    // Reversed, so that a field keeps the first of its faults.
    form.setErrors(Object.fromEntries(faults.toReversed()))
    focusField(
      element,
      faults.map(([path]) => path),
    )
    setFailure([summary, ...unplaced.map(([, detail]) => detail)].join(' ').trim() || undefined)
  }

  async function checkAndSend(element: HTMLFormElement): Promise<void> {
    const checked = schema.safeParse(toInput(form.getValues(), versionSeen.current ?? version))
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
      // Once told of the other change, the person may send theirs again.
      if (problem?.status === 412) versionSeen.current = undefined
      showFaults(element, problem ? fieldFaultsOf(problem) : [], explain(error))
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
