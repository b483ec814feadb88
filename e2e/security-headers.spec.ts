import { expect, test } from './harness/test.ts'

const getScriptSources = (policy = '') => /script-src ([^;]+)/.exec(policy)?.[1]

test('every page has the headers, and a nonce of its own that no caller can choose', async ({ request }) => {
  const nonces = new Set<string>()
  const paths = ['/', '/', '/sign-in', '/orders/ord_1', '/no-such-page']
  for (const path of paths) {
    const response = await request.get(path, {
      headers: {
        'Content-Security-Policy': "script-src 'nonce-chosenByCaller'",
        'Content-Security-Policy-Report-Only': "script-src 'nonce-chosenByCaller'",
        'X-Nonce': 'chosenByCaller',
      },
    })
    const headers = response.headers()
    expect(headers).toMatchObject({
      'content-security-policy': expect.stringContaining("frame-ancestors 'none'"),
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'same-origin',
      'permissions-policy': expect.stringContaining('camera=()'),
      'cross-origin-opener-policy': 'same-origin',
      'cache-control': expect.stringContaining('no-store'),
    })
    expect(headers).not.toHaveProperty('strict-transport-security')
    const nonce = /^'self' 'nonce-([\w+/]{22}==)'$/.exec(
      getScriptSources(headers['content-security-policy'])!,
    )![1]!
    nonces.add(nonce)

    const html = await response.text()
    expect(html).not.toContain('chosenByCaller')
    const inline = html.match(/<script(?![^>]* src=)[^>]*>/g)!
    expect(inline.filter((tag) => !tag.includes(`nonce="${nonce}"`))).toEqual([])
  }
  expect(nonces.size).toBe(paths.length)

  expect(getScriptSources((await request.get('/docs')).headers()['content-security-policy'])).toBe("'self'")
})

for (const [path, heading] of [
  ['/sign-in', /./],
  ['/docs', /Waybill/],
  ['/api/v1/errors/STOCK_NOT_ENOUGH', /Not enough stock/],
] as const) {
  test(`a script injected into ${path} does not run`, async ({ page, pageErrors }) => {
    await page.goto(path)
    await expect(page.getByRole('heading', { name: heading }).first()).toBeVisible()
    expect(pageErrors).toEqual([])

    await page.evaluate(() => {
      const markup = `<script>window.ran = true</script><img src="data:," onerror="window.ran = true">`
      document.body.append(document.createRange().createContextualFragment(markup))
    })
    const listViolations = () =>
      pageErrors.flatMap((error) => /^Policy violation: (\S+)/.exec(error)?.[1] ?? [])
    await expect.poll(() => listViolations().sort()).toEqual(['script-src-attr', 'script-src-elem'])
    expect(await page.evaluate(() => 'ran' in window)).toBe(false)
    pageErrors.length = 0
  })
}
