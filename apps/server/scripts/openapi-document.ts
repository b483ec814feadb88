import path from 'node:path'
import { appRouter, type Context } from '@waybill/api'
import type { OpenAPI3 } from 'openapi-typescript'

export const ROOT = path.resolve(import.meta.dirname, '../../..')

export type Document = OpenAPI3

/** The response of `GET /openapi.json`. That procedure reads no data, so it gets no database. */
export async function buildDocument(): Promise<Document> {
  const ctx = { caller: null, requestId: 'openapi', language: 'en', responseHeaders: {} } as Context
  return JSON.parse(JSON.stringify(await appRouter.createCaller(ctx).reference.openapi())) as Document
}

/** Reads the table in the document's introduction. `Problem.code` is not an enum, because new codes get added. */
export function listErrorCodes({ info }: Document): { code: string; number: number; status: number }[] {
  const rows = (info.description ?? '').matchAll(/^\| \[(\w+)\]\S* \| (\d+) \| (\d+) \|/gm)
  return [...rows].map(([, code = '', number, status]) => ({
    code,
    number: Number(number),
    status: Number(status),
  }))
}
