export interface ApiRequest {
  method: string
  url: URL
  headers: Headers
  /** A Blob can be read again for each attempt, and one from `openAsBlob` stays on disk. */
  body: Blob | undefined
}

export interface ApiResponse {
  status: number
  headers: Headers
  body: Uint8Array<ArrayBuffer>
}

export function getMediaType(headers: Headers): string {
  return headers.get('content-type')?.split(';')[0]?.trim().toLowerCase() ?? ''
}
