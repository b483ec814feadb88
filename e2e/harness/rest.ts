import { type APIRequestContext, expect } from '@playwright/test'
import type { Installation } from './installation.ts'

export async function createApiKey(waybill: Installation): Promise<string> {
  const printed = await waybill.cli(
    'clients',
    'create',
    '--name',
    'Storefront',
    '--scopes',
    '*',
    '--rate-limit',
    'none',
  )
  return /wbk_[0-9a-f]{64}/.exec(printed)![0]
}

/** Calls the REST API with an API key, and returns the response body. */
export function createRestClient(request: APIRequestContext, key: string) {
  return async (method: string, path: string, data?: object) => {
    const headers = { Authorization: `Bearer ${key}` }
    const response = await request.fetch(`/api/v1${path}`, { method, data, headers })
    await expect(response).toBeOK()
    return response.json()
  }
}
