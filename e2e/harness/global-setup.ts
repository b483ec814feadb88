import { findBrowser } from './browser.ts'

/** Workers start after this and read the config afresh, so they all use the browser that is found here. */
export default async function globalSetup(): Promise<void> {
  process.env.CHROMIUM_PATH = await findBrowser()
}
