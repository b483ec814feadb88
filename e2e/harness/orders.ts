// Orders for a spec to start from, and the ways round an order's page.
import { expect, type Locator, type Page } from '@playwright/test'
import { button } from './console.ts'

/** Calls a procedure as the signed-in person would from another tab. */
export async function mutate(page: Page, baseURL: string | undefined, path: string, input?: object) {
  const answer = await page.request.post(`/api/trpc/${path}`, {
    data: JSON.stringify(input ?? {}),
    headers: { Origin: baseURL ?? '', 'Content-Type': 'application/json' },
  })
  await expect(answer).toBeOK()
  return (await answer.json()).result.data
}

export function orderOf(name: string, quantities: Record<string, number>) {
  return {
    channel: 'SHOP',
    shippingAddress: { name, address1: '1 Mill Lane', city: 'Leeds', country: 'GB' },
    items: Object.entries(quantities).map(([skuId, quantity]) => ({ skuId, quantity, unitPrice: '10.00' })),
    onShortage: 'HOLD',
  }
}

export function panel(page: Page, name: string | RegExp): Locator {
  return page.getByRole('region', { name, exact: true })
}

export async function expectStatus(page: Page, status: string): Promise<void> {
  await expect(page.locator('h1 + span')).toHaveText(status)
}

export async function chooseMore(page: Page, item: string): Promise<void> {
  await button(page, 'More').click()
  await page.getByRole('menuitem', { name: item }).click()
}

export async function sendDialog(page: Page, action: string): Promise<void> {
  await button(page.getByRole('dialog'), action).click()
  await expect(page.getByRole('dialog')).toHaveCount(0)
}
