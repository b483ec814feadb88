// Order fixtures, and locators and actions for the order page.
import { expect, type Locator, type Page } from '@playwright/test'
import { getButton } from './console.ts'

/** Calls a mutation as the signed-in user, as if from another tab. */
export async function mutate(page: Page, baseURL: string | undefined, path: string, input?: object) {
  const response = await page.request.post(`/api/trpc/${path}`, {
    data: JSON.stringify(input ?? {}),
    headers: { Origin: baseURL ?? '', 'Content-Type': 'application/json' },
  })
  await expect(response).toBeOK()
  return (await response.json()).result.data
}

export function buildOrder(name: string, quantities: Record<string, number>) {
  return {
    channel: 'SHOP',
    shippingAddress: { name, address1: '1 Mill Lane', city: 'Leeds', country: 'GB' },
    items: Object.entries(quantities).map(([skuId, quantity]) => ({ skuId, quantity, unitPrice: '10.00' })),
    onShortage: 'HOLD',
  }
}

export function getPanel(page: Page, name: string | RegExp): Locator {
  return page.getByRole('region', { name, exact: true })
}

export async function expectStatus(page: Page, status: string): Promise<void> {
  await expect(page.locator('h1 + span')).toHaveText(status)
}

export async function clickMoreMenuItem(page: Page, item: string): Promise<void> {
  await getButton(page, 'More').click()
  await page.getByRole('menuitem', { name: item }).click()
}

export async function submitDialog(page: Page, action: string): Promise<void> {
  await getButton(page.getByRole('dialog'), action).click()
  await expect(page.getByRole('dialog')).toHaveCount(0)
}
