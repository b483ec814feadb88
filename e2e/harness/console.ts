// What a person does in the console, for the specs to share.
import { expect, type Locator, type Page } from '@playwright/test'

export function button(within: Page | Locator, name: string): Locator {
  return within.getByRole('button', { name, exact: true })
}

export function field(within: Page | Locator, label: string): Locator {
  return within.getByRole('textbox', { name: label, exact: true })
}

export function row(page: Page, text: string): Locator {
  return page.getByRole('row').filter({ has: page.getByRole('cell', { name: text, exact: true }) })
}

/** The value beside or below a label. */
export function fact(within: Page | Locator, label: string): Locator {
  return within.locator(`dt:text-is("${label}") + dd`)
}

export async function goTo(page: Page, section: string): Promise<void> {
  await page.getByRole('navigation').getByRole('link', { name: section }).click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(section)
}

export async function choose(page: Page, label: string, option: string): Promise<void> {
  await page.getByRole('combobox', { name: label }).fill(option)
  await page.getByRole('option', { name: option, exact: true }).click()
}

export async function attach(page: Page, name: string, lines: string[]): Promise<void> {
  const buffer = Buffer.from(lines.join('\n'))
  await page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/csv', buffer })
  await expect(page.getByRole('region', { name: 'New import' })).toContainText(name)
}

/** The report of a file, once its task has ended in this status. */
export async function reportOf(page: Page, fileName: string, status: string): Promise<Locator> {
  const report = page.getByRole('region', { name: fileName })
  await expect(report.getByRole('status')).toHaveText(status, { timeout: 60_000 })
  return report
}

/** Confirms the dry run of a file, and gives the import's report. */
export async function runImport(page: Page, fileName: string, status = 'Done'): Promise<Locator> {
  await reportOf(page, fileName, 'Dry run')
  await button(page, 'Import').click()
  return reportOf(page, fileName, status)
}

export async function loadSamples(page: Page): Promise<void> {
  await page.goto('/orders')
  await button(page, 'Load sample data').click()
  await expect(page.getByText('1–25 of 48')).toBeVisible({ timeout: 60_000 })
}

export async function expectStock(
  page: Page,
  skuId: string,
  figures: [onHand: number, reserved: number, available: number],
): Promise<void> {
  await goTo(page, 'Stock')
  await expect(row(page, skuId).locator('td:nth-last-child(-n+3)')).toHaveText(figures.map(String))
}
