import type { $ZodErrorMap } from 'zod/v4/core'
import type { ProblemCode } from '../problem-codes.ts'

/** All of the adapter's messages in one language. */
export interface Messages {
  titles: Record<ProblemCode, string>
  /** A zod locale that translates zod's default messages. Custom messages set on a schema are kept. */
  validation?: $ZodErrorMap
  invalidFields(count: number): string
  unknownField: string
  unknownParameter: string
  unknownFieldName(name: string): string
  expectedBoolean: string
  noRoute(path: string): string
  methodNotAllowed(method: string, allowed: string): string
  notAcceptable(offered: string): string
  unsupportedMediaType(accepted: string): string
  unsupportedCharset: string
  unsupportedEncoding(accepted: string): string
  bodyTooLarge(bytes: number): string
  tooManyFields(count: number): string
  tooManyFiles(count: number): string
  tooDeep(levels: number): string
  malformedUrl: string
  malformedJson: string
  malformedText: string
  malformedForm: string
  malformedFileName: string
  malformedCompression: string
  expectedObject: string
  malformedDigest: string
  digestMismatch: string
  preconditionFailed: string
  rangeNotSatisfiable(size: number): string
  unknownVersion(known: string): string
  gone: string
  internal: string
  idempotencyKeyInvalid: string
  idempotencyKeyInUse: string
  idempotencyKeyReused: string
  rateLimited(policy: string, quota: number, seconds: number): string
  signatureMissing: string
  signatureMalformed: string
  signatureUnknownKey: string
  signatureAlgorithm: string
  signatureMustCover(components: string): string
  signatureNeeds(parameter: string): string
  signatureExpired(seconds: number): string
  signatureMismatch: string
  signatureReplayed: string
}

/** A message whose language is chosen later. */
export type LocalizedMessage = (messages: Messages) => string
