import { expect, it } from 'vitest'
import { list } from '../../test/paged-list.ts'
import { serve } from '../../test/serve.ts'

const send = serve({ list }, { fields: true, pretty: true })

it("carries the adapter's parameters into the links, and trims each element", async () => {
  const response = await send('/rows?fields=id&pretty=0')
  const links = { self: '/rows?fields=id&pretty=0', next: '/rows?cursor=b&fields=id&pretty=0' }
  expect(await response.json()).toEqual({ data: [{ id: 'a' }], page: { size: 1, nextCursor: 'b' }, links })
  expect(response.headers.get('link')).toBe(`<${links.self}>; rel="self", <${links.next}>; rel="next"`)
  expect(response.headers.has('x-total-count')).toBe(false)
})

it('sends the total and the first and last links for a numbered list', async () => {
  const { headers } = await send('/rows?page=3')
  const link = (page: number, relation: string) => `</rows?q=%E8%AE%A2&page=${page}>; rel="${relation}"`
  expect(headers.get('link')).toBe(
    [link(3, 'self'), link(1, 'first'), link(2, 'prev'), link(3, 'last')].join(', '),
  )
  expect(headers.get('x-total-count')).toBe('3')
})
