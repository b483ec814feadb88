import { useForm, type UseFormReturnType } from '@mantine/form'
import { useMutation } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import { type SyntheticEvent, useEffect, useEffectEvent, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import type { z } from 'zod'
import {
  createIdempotencyOptions,
  type IdempotencyOptions,
  isKeyReused,
  isOutcomeUnknown,
} from '@/api/idempotency.ts'
import { getProblem } from '@/api/problem.ts'
import { useErrorMessage } from '@/api/use-error-message.ts'
import { type DraftKind, getDraftKind, readDraft, writeDraft } from './drafts.ts'
import { isEqual } from './merge.ts'
import { type Attempt, type Attempts, sendOnce } from './send-once.ts'
import { useDialog, useUnsavedChanges } from './unsaved-changes.ts'
import { type Conflict, type FieldDescriber, isOpenChoice, useConflict } from './use-conflict.ts'
import { type FieldErrorMapper, useFieldErrors } from './use-field-errors.ts'

interface Options<Values, Schema extends z.ZodType, Result> {
  /** For an edit, those of the latest version of the record, which a conflict merges into the form. */
  initialValues: Values
  /** The router's own schema. A field's name in the form is its path in this schema. */
  schema: Schema
  /** The latest version of the edited record. */
  version?: number
  /** From `getDraftKey`, for a form on a page, which `onSuccess` then leaves. A form in a dialog needs none: the dialog asks before it closes. */
  draftKey?: string
  /** Also receives the version that the user has seen, and the values that it had. */
  toInput: (values: Values, version: number | undefined, base: Values) => z.input<Schema>
  mapFieldError?: FieldErrorMapper<Values>
  describeField?: FieldDescriber
  send: (input: z.output<Schema>, idempotency: IdempotencyOptions) => Promise<Result>
  onSuccess: (result: Result) => void
  /** For an edit: called instead of `send` when nothing was changed. */
  onUnchanged?: () => void
  /**
   * An earlier attempt, whose response was lost, turns out to have been saved, and what the user changed since was not.
   * By default the form says so, and calls `onSuccess` when the user continues.
   */
  onSavedEarlier?: (result: Result, values: { saved: Values; current: Values }) => void
}

export interface FormSubmission {
  submit: (event: SyntheticEvent<HTMLFormElement>) => void
  pending: boolean
  /** The error message that does not belong to any one field. */
  formError: string | undefined
  /** What someone else changed, now merged into the form. */
  conflict?: Conflict | undefined
  /** Whether an earlier attempt was saved in place of the last one. Submitting then only continues. */
  wasSavedEarlier?: boolean
  /** Set while the form shows a restored draft. */
  restoredDraft?: { kind: DraftKind; discard: () => void } | undefined
}

function createAttempts<Values, Input>(): Attempts<Values, Input> {
  return { idempotency: createIdempotencyOptions(), unconfirmed: [] }
}

/**
 * A form that loses nothing and does nothing twice. It validates in the browser, shows errors at their fields, keeps
 * what was typed, takes effect once however its responses are lost, and merges a colleague's change.
 */
export function useApiForm<Values extends Record<string, unknown>, Schema extends z.ZodType, Result>(
  options: Options<Values, Schema, Result>,
): FormSubmission & { form: UseFormReturnType<Values> } {
  type Input = z.output<Schema>
  const { initialValues, schema, version, draftKey, toInput, send, onSuccess, onSavedEarlier } = options
  const t = useTranslations('forms')
  const getErrorMessage = useErrorMessage()
  const [restored, setRestored] = useState(() => (draftKey ? readDraft<Values, Input>(draftKey) : undefined))
  const form = useForm<Values>({ initialValues: { ...initialValues, ...restored?.values } })
  const errors = useFieldErrors(form, options.mapFieldError)
  const { base, draftBase, conflict, requestMerge, reset } = useConflict({
    form,
    latest: { values: initialValues, version },
    restored: restored?.base,
    describeField: options.describeField,
    onMerged: errors.clearFormError,
  })
  const [attempts, setAttempts] = useState(() => restored?.attempts ?? createAttempts<Values, Input>())
  const [savedEarlier, setSavedEarlier] = useState<{ result: Result }>()
  const [isSaved, setIsSaved] = useState(false)
  const sending = useRef(false)
  const mutation = useMutation({
    mutationFn: (candidates: [Attempt<Values, Input>, ...Attempt<Values, Input>[]]) =>
      sendOnce(candidates, (input) => send(input, attempts.idempotency)),
  })

  const { values } = form
  const isUnconfirmed = attempts.unconfirmed.length > 0
  const isDirty = !isSaved && (isUnconfirmed || !isEqual(values, base.values))
  const isInDialog = useDialog() !== null
  useUnsavedChanges(isDirty && (isInDialog || Boolean(draftKey)), isUnconfirmed ? 'unconfirmed' : 'unsaved')
  useEffect(() => {
    if (draftKey) writeDraft(draftKey, isDirty ? { values, base: draftBase, attempts } : undefined)
  }, [draftKey, isDirty, values, draftBase, attempts])

  const mergeIntoRestoredDraft = useEffectEvent(() => {
    // An unconfirmed attempt may be what changed the record, and has to be sent again as it was.
    if ((version ?? 0) > (base.version ?? 0) && !isUnconfirmed) requestMerge()
  })
  useEffect(() => mergeIntoRestoredDraft(), [])

  function discardDraft(): void {
    form.setValues(initialValues)
    form.clearErrors()
    errors.clearFormError()
    reset()
    setAttempts(createAttempts())
    setRestored(undefined)
  }

  /** At once, so that the draft is gone and nothing warns when `onSuccess` leaves the page. */
  function markSaved(): void {
    flushSync(() => {
      setIsSaved(true)
      setSavedEarlier(undefined)
      setAttempts(createAttempts())
      setRestored(undefined)
    })
  }

  async function validateAndSend(element: HTMLFormElement): Promise<void> {
    const current = form.getValues()
    const parsed = schema.safeParse(toInput(current, base.version, base.values))
    const attempt = parsed.success ? { values: current, input: parsed.data } : undefined
    const earlier = attempts.unconfirmed.filter(({ input }) => !isEqual(input, attempt?.input))
    // Saving may itself have made the input invalid, as when nothing is left to ship. With its old version, an earlier
    // attempt can only be replayed or rejected.
    const [first, ...rest] = attempt ? [attempt, ...earlier] : version === base.version ? [] : earlier
    errors.showIssues(element, first ? [] : (parsed.error?.issues ?? []))
    if (!first) return

    setIsSaved(false)
    setAttempts({ ...attempts, unconfirmed: [first, ...rest] })
    let outcome
    try {
      outcome = await mutation.mutateAsync([first, ...rest])
    } catch (error) {
      return handleFailure(element, error)
    }
    const { result, saved } = outcome
    if (saved !== attempt && !onSavedEarlier) return setSavedEarlier({ result })
    markSaved()
    if (saved === attempt) onSuccess(result)
    else onSavedEarlier?.(result, { saved: saved.values, current })
  }

  function handleFailure(element: HTMLFormElement, error: unknown): void {
    const isConflict = getProblem(error)?.status === 412
    if (isConflict || isKeyReused(error)) setAttempts(createAttempts())
    else if (!isOutcomeUnknown(error)) setAttempts(attempts)
    if (isConflict) requestMerge(element)
    errors.showFailure(element, error, isKeyReused(error) ? t('savedEarlier') : getErrorMessage(error))
  }

  function submit(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault()
    // A dialog's events also reach the form of the page behind it.
    event.stopPropagation()
    const element = event.currentTarget
    if (sending.current || (isSaved && draftKey)) return
    if (savedEarlier) {
      markSaved()
      return onSuccess(savedEarlier.result)
    }
    if (!isDirty && options.onUnchanged) return options.onUnchanged()
    // After a conflict only the button saves, so that an Enter too many cannot pass the notice.
    if (
      conflict &&
      (conflict.rows.some(isOpenChoice) || document.activeElement?.matches('input:not([type=radio])'))
    )
      return element.querySelector<HTMLElement>('[data-conflict]')?.focus()
    sending.current = true
    void validateAndSend(element).finally(() => (sending.current = false))
  }

  return {
    form,
    submit,
    pending: mutation.isPending,
    formError: errors.formError,
    conflict,
    wasSavedEarlier: savedEarlier !== undefined,
    restoredDraft: restored && { kind: getDraftKind(restored), discard: discardDraft },
  }
}
