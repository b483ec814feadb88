import type { ErrorEntries } from '../errors/entry.ts'

export const webhookErrors = {} satisfies ErrorEntries
