import type { Phrase } from '../language.ts'

/** One error of the catalogue. */
export interface ErrorEntry {
  number: number
  status: number
  title: Phrase
  /** For the error's page: when it happens, and what to do. */
  meaning: Phrase
  /** What went wrong this time, from the facts that the thrower gives. */
  detail: (facts: never) => Phrase
}

export type ErrorEntries = Record<string, ErrorEntry>
