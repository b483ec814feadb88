import type { UseFormReturnType } from '@mantine/form'
import { useTranslations } from 'next-intl'
import { useEffect, useEffectEvent, useMemo, useState } from 'react'
import { findFieldLabel } from './focus-field.ts'
import { mergeEdits, setAtPath, type TheirChange, type ValuePath } from './merge.ts'

/** A record as the form's values, and the version that they are from. */
export interface Revision<Values> {
  values: Values
  version: number | undefined
}

/** How a conflict names a field and shows its values. Null hides a value that users do not see. */
export type FieldDescriber = (
  path: ValuePath,
) => { label: string; format?: (value: unknown) => string } | null

export type Side = 'mine' | 'theirs'

export interface ConflictRow extends Record<'label' | 'before' | Side, string> {
  change: TheirChange
  choice?: Side
}

export interface Conflict {
  /** Differs for each conflict of a form. */
  id: number | undefined
  rows: ConflictRow[]
  choose: (row: ConflictRow, side: Side) => void
}

interface Options<Values extends Record<string, unknown>> {
  form: UseFormReturnType<Values>
  latest: Revision<Values>
  /** Where a restored draft started from. */
  restored: Revision<Values> | undefined
  describeField: FieldDescriber | undefined
  onMerged: () => void
}

interface ConflictState<Values> {
  /** What the user's edits apply to: the record when the form opened, or at the last conflict. */
  base: Revision<Values>
  /** The base for a stored draft: merging it again asks for the choices that are still open. */
  draftBase: Revision<Values>
  conflict: Conflict | undefined
  /** Merges the latest version into the form, as soon as it has loaded. */
  requestMerge: (element?: HTMLFormElement) => void
  /** Makes the latest version the base. */
  reset: () => void
}

export function useConflict<Values extends Record<string, unknown>>({
  form,
  latest,
  restored,
  describeField,
  onMerged,
}: Options<Values>): ConflictState<Values> {
  const t = useTranslations('forms')
  const [base, setBase] = useState(restored ?? latest)
  const [request, setRequest] = useState<{ element?: HTMLFormElement | undefined }>()
  const [rows, setRows] = useState<ConflictRow[]>()

  function formatValue(value: unknown): string {
    if (typeof value === 'boolean') return t(value ? 'yes' : 'no')
    const parts = [value].flat().filter((part) => typeof part === 'string' || typeof part === 'number')
    return parts.join(', ') || t('empty')
  }

  function toRows(change: TheirChange): ConflictRow[] {
    const { path, before, mine, theirs } = change
    const field = describeField
      ? describeField(path)
      : { label: findFieldLabel(request?.element, path.join('.')) }
    if (!field) return []
    const format = (value: unknown): string => field.format?.(value) ?? formatValue(value)
    return [
      { change, label: field.label, before: format(before), mine: format(mine), theirs: format(theirs) },
    ]
  }

  const merge = useEffectEvent(() => {
    const { values, changes } = mergeEdits(base.values, form.getValues(), latest.values)
    form.setValues(values)
    setBase(latest)
    setRequest(undefined)
    setRows(changes.flatMap(toRows))
    onMerged()
  })
  const canMerge = request !== undefined && (latest.version ?? 0) > (base.version ?? 0)
  useEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect -- Mantine's form cannot be changed during a render.
    if (canMerge) merge()
  }, [canMerge])

  function choose(row: ConflictRow, side: Side): void {
    form.setValues(setAtPath(form.getValues(), row.change.path, row.change[side]))
    setRows((all) => all?.map((each) => (each.change === row.change ? { ...each, choice: side } : each)))
  }

  const draftBase = useMemo(() => {
    const open = rows?.filter(isOpenChoice) ?? []
    if (open.length === 0) return base
    const values = open.reduce((all, { change }) => setAtPath(all, change.path, change.before), base.values)
    return { values, version: (base.version ?? 0) - 1 }
  }, [base, rows])

  return {
    base,
    draftBase,
    conflict: rows && { id: base.version, rows, choose },
    requestMerge: (element) => setRequest({ element }),
    reset() {
      setBase(latest)
      setRequest(undefined)
      setRows(undefined)
    },
  }
}

export function isOpenChoice({ change, choice }: ConflictRow): boolean {
  return change.isContested && !choice
}
