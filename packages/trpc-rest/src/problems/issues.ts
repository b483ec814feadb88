import { config, type $ZodErrorMap, type $ZodIssue, type $ZodRawIssue } from 'zod/v4/core'
import { en } from '../i18n/en.ts'
import type { Messages } from '../i18n/messages.ts'
import { toPointer } from './pointer.ts'
import type { FieldLocation, FieldProblem } from './problem.ts'

/** Keeps the response to a body full of errors from being many times larger than the body. */
const MAX_ENTRIES = 10_000

/** The issues of a `ZodError`, or of any Standard Schema's failure. */
export function getIssues(cause: unknown): readonly $ZodIssue[] | undefined {
  const issues = (cause as { issues?: unknown } | null | undefined)?.issues
  return Array.isArray(issues) ? (issues as $ZodIssue[]) : undefined
}

export interface IssueContext {
  /** The raw input, which is needed to translate a message such as "received string". */
  input?: unknown
  messages?: Messages
  /** By default everything is in the body. */
  locate?: (path: readonly PropertyKey[]) => FieldLocation
}

/** The `errors` of a problem: one entry for each invalid value and each unknown key, in the caller's language. */
export function describeIssues(
  issues: readonly $ZodIssue[],
  { input, messages = en, locate = toPointer }: IssueContext = {},
): FieldProblem[] {
  const describe = (issue: $ZodIssue, parentPath: readonly PropertyKey[]): FieldProblem[] => {
    const path = [...parentPath, ...getIssuePath(issue)]
    if (issue.code === 'unrecognized_keys') {
      return issue.keys.slice(0, MAX_ENTRIES).map((key) => {
        const location = locate([...path, key])
        return {
          ...location,
          detail: 'parameter' in location ? messages.unknownParameter : messages.unknownField,
        }
      })
    }
    const intended = issue.code === 'invalid_union' ? findIntendedBranch(issue.errors) : undefined
    if (intended) return intended.slice(0, MAX_ENTRIES).flatMap((inner) => describe(inner, path))
    return [{ ...locate(path), detail: translateIssue(issue, getValueAt(input, path), messages.validation) }]
  }
  return issues
    .slice(0, MAX_ENTRIES)
    .flatMap((issue) => describe(issue, []))
    .slice(0, MAX_ENTRIES)
}

/** A Standard Schema may leave the path out, and may wrap each key. */
function getIssuePath({
  path = [],
}: {
  path?: readonly (PropertyKey | { key: PropertyKey })[]
}): PropertyKey[] {
  return path.map((step) => (typeof step === 'object' ? step.key : step))
}

/** Finds the only union branch whose issues are all nested in the value. They are more useful than "Invalid input". */
function findIntendedBranch(branches: readonly $ZodIssue[][]): $ZodIssue[] | undefined {
  const candidates = branches.filter((issues) =>
    issues.every((issue) => issue.path.length > 0 || issue.code === 'unrecognized_keys'),
  )
  return candidates.length === 1 ? candidates[0] : undefined
}

/** Translates only zod's default messages, recognized by the configured locale producing the same text. */
function translateIssue(issue: $ZodIssue, input: unknown, locale: $ZodErrorMap | undefined): string {
  if (!locale) return issue.message
  const raw = { ...issue, input } as $ZodRawIssue
  const isDefaultMessage = getMessageText(config().localeError?.(raw)) === issue.message
  return (isDefaultMessage && getMessageText(locale(raw))) || issue.message
}

function getMessageText(message: ReturnType<$ZodErrorMap>): string | undefined {
  return typeof message === 'string' ? message : message?.message
}

function getValueAt(input: unknown, path: readonly PropertyKey[]): unknown {
  return path.reduce(
    (parent, key) => (parent as Record<PropertyKey, unknown> | null | undefined)?.[key],
    input,
  )
}
