import { AxeBuilder } from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'

/** Checks the page as it stands, in light and in dark. */
export async function expectAccessible(page: Page, schemes = ['light', 'dark'] as ('light' | 'dark')[]) {
  // A list is dimmed while its next rows load.
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0)
  for (const colorScheme of schemes) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' })
    // Colours that are still changing would be measured half way.
    await page.evaluate(async () => {
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
      const transitions = document.getAnimations().filter((each) => each instanceof CSSTransition)
      await Promise.allSettled(transitions.map((each) => each.finished))
    })
    // The console has no frames, and without them the legacy mode is the same check, only quicker.
    const { violations } = await new AxeBuilder({ page })
      .setLegacyMode()
      .options({ resultTypes: ['violations'] })
      .analyze()
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map(({ html, any }) => `${id}: ${html.slice(0, 200)} ${any[0]?.message ?? ''}`),
      )
    expect.soft(serious, `${page.url()} in ${colorScheme}`).toEqual([])
  }
}
