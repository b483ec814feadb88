// What is typed into a page's form stays in the tab's storage until it is saved or discarded.
import type { Caller } from '@/api/trpc.ts'
import type { Attempts } from './send-once.ts'
import type { Revision } from './use-conflict.ts'

const PREFIX = 'waybill.draft.'

interface StoredDraft<Values, Input> {
  values: Values
  base: Revision<Values>
  /** Left out by a form that hands on what was changed after its earlier attempt was saved. */
  attempts?: Attempts<Values, Input>
}

export type DraftKind = 'unsaved' | 'unconfirmed' | 'savedEarlier'

export function getDraftKind({ attempts }: StoredDraft<unknown, unknown>): DraftKind {
  if (!attempts) return 'savedEarlier'
  return attempts.unconfirmed.length > 0 ? 'unconfirmed' : 'unsaved'
}

/** A draft belongs to one user, since the next to sign in may use the same tab. */
export function getDraftKey(caller: Caller, name: string): string {
  return `${PREFIX}${caller.id}.${name}`
}

export function readDraft<Values, Input>(key: string): StoredDraft<Values, Input> | undefined {
  return (JSON.parse(sessionStorage.getItem(key) ?? 'null') as StoredDraft<Values, Input> | null) ?? undefined
}

export function writeDraft(key: string, draft: StoredDraft<unknown, unknown> | undefined): void {
  if (draft) sessionStorage.setItem(key, JSON.stringify(draft))
  else sessionStorage.removeItem(key)
}

/** Drafts hold buyers' addresses, and so go when their user signs out. */
export function clearDrafts(): void {
  for (const key of Object.keys(sessionStorage)) if (key.startsWith(PREFIX)) sessionStorage.removeItem(key)
}
