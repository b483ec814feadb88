import path from 'node:path'
import { appRouter, type Context } from '@waybill/api'
import type { OpenAPI3 } from 'openapi-typescript'

export const ROOT = path.resolve(import.meta.dirname, '../../..')

export type Document = OpenAPI3

/** What `GET /openapi.json` answers. That procedure reads no data, so it is given no database. */
export async function currentDocument(): Promise<Document> {
  const ctx = { caller: null, requestId: 'openapi', language: 'en', responseHeaders: {} } as Context
  return JSON.parse(JSON.stringify(await appRouter.createCaller(ctx).reference.openapi())) as Document
}

/** From the table in the document's introduction. `Problem.code` is no enum, since codes get added. */
export function errorCodesOf({ info }: Document): { code: string; number: number; status: number }[] {
  const rows = (info.description ?? '').matchAll(/^\| \[(\w+)\]\S* \| (\d+) \| (\d+) \|/gm)
  return [...rows].map(([, code = '', number, status]) => ({
    code,
    number: Number(number),
    status: Number(status),
  }))
}
