// Locators and user actions shared by the specs.
import { expect, type Locator, type Page } from '@playwright/test'

export function getButton(scope: Page | Locator, name: string): Locator {
  return scope.getByRole('button', { name, exact: true })
}

export function getField(scope: Page | Locator, label: string): Locator {
  return scope.getByRole('textbox', { name: label, exact: true })
}

export function getRow(page: Page, text: string): Locator {
  return page.getByRole('row').filter({ has: page.getByRole('cell', { name: text, exact: true }) })
}

/** The value beside or below a label. */
export function getDetail(scope: Page | Locator, label: string): Locator {
  return scope.locator(`dt:text-is("${label}") + dd`)
}

export async function goTo(page: Page, section: string): Promise<void> {
  await page.getByRole('navigation').getByRole('link', { name: section }).click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(section)
}

export async function selectOption(page: Page, label: string, option: string): Promise<void> {
  await page.getByRole('combobox', { name: label }).fill(option)
  await page.getByRole('option', { name: option, exact: true }).click()
}

export async function attachCsv(page: Page, name: string, lines: string[]): Promise<void> {
  const buffer = Buffer.from(lines.join('\n'))
  await page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/csv', buffer })
  await expect(page.getByRole('region', { name: 'New import' })).toContainText(name)
}

/** The report of a file, once its task has ended in this status. */
export async function waitForReport(page: Page, fileName: string, status: string): Promise<Locator> {
  const report = page.getByRole('region', { name: fileName })
  await expect(report.getByRole('status')).toHaveText(status, { timeout: 60_000 })
  return report
}

/** Confirms the dry run of a file, and returns the import's report. */
export async function runImport(page: Page, fileName: string, status = 'Done'): Promise<Locator> {
  await waitForReport(page, fileName, 'Dry run')
  await getButton(page, 'Import').click()
  return waitForReport(page, fileName, status)
}

export async function loadSamples(page: Page): Promise<void> {
  await page.goto('/orders')
  await getButton(page, 'Load sample data').click()
  await expect(page.getByText('1–25 of 48')).toBeVisible({ timeout: 60_000 })
}

export async function expectStock(
  page: Page,
  skuId: string,
  quantities: [onHand: number, reserved: number, available: number],
): Promise<void> {
  await goTo(page, 'Stock')
  await expect(getRow(page, skuId).locator('td:nth-last-child(-n+3)')).toHaveText(quantities.map(String))
}

/** Types a code and Enter. The keys carry a scanner's timing, however slow the machine is. */
export async function scanCode(page: Page, code: string): Promise<void> {
  const session = await page.context().newCDPSession(page)
  const start = Date.now() / 1000
  for (const [index, key] of [...code, 'Enter'].entries()) {
    const typed = key === 'Enter' ? { text: '\r', windowsVirtualKeyCode: 13 } : { text: key }
    await session.send('Input.dispatchKeyEvent', {
      type: 'keyDown',
      key,
      timestamp: start + index / 200,
      ...typed,
    })
  }
  await session.detach()
}

/** The next call of this procedure reaches the server, and its response does not come back. */
export async function dropNextResponse(page: Page, procedure: string): Promise<void> {
  await page.route(`**/api/trpc/${procedure}`, (route) => route.fetch().then(() => route.abort()), {
    times: 1,
  })
}
