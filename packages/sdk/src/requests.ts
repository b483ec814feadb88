import { createFinalURL, createQuerySerializer, defaultPathSerializer } from 'openapi-fetch'
import type { ApiRequest } from './messages.ts'

export interface Route {
  id: string
  method: string
  path: string
  /** Determines where the input goes and what is returned. */
  kind: 'query' | 'body' | 'list' | 'upload' | 'download'
}

export type Fields = Record<string, unknown>

const querySerializer = createQuerySerializer()

/** Splits one flat input object into the path and the query or body. */
export function buildRequest(baseUrl: string, { id, method, path, kind }: Route, input: Fields): ApiRequest {
  const rest = { ...input }
  for (const [, name = ''] of path.matchAll(/\{(\w+)\}/g)) {
    // URL parsing removes these segments, so the call would reach a different resource.
    if (typeof input[name] !== 'string' || /^\.{0,2}$/.test(input[name]))
      throw new TypeError(`${id} needs \`${name}\`, as text other than "", "." and "..".`)
    delete rest[name]
  }

  const { file, ...otherFields } = rest
  const query = kind === 'body' ? {} : kind === 'upload' ? otherFields : rest
  for (const [name, value] of Object.entries(query)) {
    // A query string cannot express an empty list, and omitting the filter would match everything.
    if (Array.isArray(value) && value.length === 0) throw new TypeError(`${id} got an empty \`${name}\`.`)
  }
  const params = { path: input, query: JSON.parse(JSON.stringify(query)) as Fields }
  const url = new URL(
    createFinalURL(path, { baseUrl, params, querySerializer, pathSerializer: defaultPathSerializer }),
  )

  if (kind === 'upload') return { method, url, ...buildUpload(id, file) }
  if (kind !== 'body') return { method, url, headers: new Headers(), body: undefined }
  return {
    method,
    url,
    headers: new Headers({ 'content-type': 'application/json' }),
    body: new Blob([JSON.stringify(rest)]),
  }
}

function buildUpload(id: string, file: unknown): Pick<ApiRequest, 'headers' | 'body'> {
  if (!(file instanceof Blob)) throw new TypeError(`${id} needs \`file\`, as a File or a Blob.`)
  const headers = new Headers({ 'content-type': 'application/octet-stream' })
  if (file instanceof File) {
    // RFC 8187 §3.2.1.
    const name = encodeURIComponent(file.name).replace(
      /['()*]/g,
      (mark) => `%${mark.charCodeAt(0).toString(16)}`,
    )
    headers.set('content-disposition', `attachment; filename*=UTF-8''${name}`)
  }
  return { headers, body: file }
}
