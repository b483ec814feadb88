import { buildOrder } from '@waybill/testing/caller'
import { startWaybill } from '@waybill/testing/waybill'
import fc from 'fast-check'
import { expect, it } from 'vitest'

const { api } = await startWaybill()
const skus = [await api.sku(1_000_000), await api.sku(1_000_000)]

const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0)
const toAmount = (cents: number) => (cents / 100).toFixed(2)

/** An order in whole cents. It shares no code with the product, and each step says whether it is accepted. */
class Model {
  lines
  charges
  records: { kind: string; cents: number; credit: number; voided?: boolean; id?: string }[] = []
  returnCredits = 0

  constructor({ lines, ...charges }) {
    this.lines = lines.map((line) => ({ ...line, shipped: 0, cancelled: 0, returned: 0 }))
    this.charges = charges
  }

  sumOf(kind: string, field = 'cents') {
    return sum(this.records.filter((each) => each.kind === kind && !each.voided).map((each) => each[field]))
  }
  get subtotal() {
    return sum(this.lines.map(({ quantity, price }) => quantity * price))
  }
  get goods() {
    return this.subtotal - this.charges.discount + (this.charges.taxIncluded ? 0 : this.charges.tax)
  }
  get total() {
    return this.goods + this.charges.shipping
  }
  get left() {
    return this.lines.map(({ quantity, shipped, cancelled }) => quantity - shipped - cancelled)
  }
  get isCancelled() {
    return this.lines.every(({ quantity, cancelled }) => quantity === cancelled)
  }
  get owed() {
    const price = sum(this.lines.map(({ cancelled, price }) => cancelled * price))
    const cancelled = this.isCancelled
      ? this.total
      : Math.floor((2 * price * this.goods + this.subtotal) / (2 * this.subtotal))
    return Math.max(0, this.total - cancelled - this.returnCredits - this.sumOf('REFUND', 'credit'))
  }
  get balance() {
    const [paid, refunded] = [this.sumOf('PAYMENT'), this.sumOf('REFUND')]
    return refunded > 0 && paid === 0 ? 0 : this.owed - paid + refunded
  }
  get refundable() {
    return (this.sumOf('PAYMENT') || this.total) - this.sumOf('REFUND')
  }
  get paymentStatus() {
    if (this.sumOf('REFUND') > 0) return this.refundable > 0 ? 'PARTIALLY_REFUNDED' : 'REFUNDED'
    if (this.sumOf('PAYMENT') === 0) return 'UNPAID'
    return this.balance > 0 ? 'PARTIALLY_PAID' : 'PAID'
  }

  pay(cents: number) {
    const isAccepted = !this.isCancelled && cents <= this.balance
    this.records.push({ kind: 'PAYMENT', cents, credit: 0 })
    return isAccepted
  }
  refund(cents: number) {
    this.records.push({ kind: 'REFUND', cents, credit: Math.max(0, cents + Math.min(0, this.balance)) })
    return this.refundable >= 0
  }
  void(index: number) {
    const wasVoided = this.records[index].voided
    this.records[index].voided = true
    return !wasVoided && this.refundable >= 0
  }
  edit(lines) {
    const isEditable = !this.isCancelled && this.lines.every(({ shipped }) => shipped === 0)
    this.lines = this.lines.map((line, index) => ({ ...line, ...lines[index] }))
    return isEditable && this.refundable >= 0 && Math.min(...this.left) >= 0 && sum(this.left) > 0
  }
  ship(index: number, units: number) {
    this.lines[index].shipped += units
    return this.left[index] >= 0
  }
  cancel() {
    const { left } = this
    this.lines.forEach((line, index) => (line.cancelled += left[index]))
    return sum(left) > 0
  }
  return(index: number, credit: number, refund: number) {
    const line = this.lines[index]
    const isAccepted = ++line.returned <= line.shipped && credit <= this.owed
    this.returnCredits += credit
    return isAccepted && (refund === 0 || this.refund(refund))
  }
}

const lines = fc.array(
  fc.record({ quantity: fc.integer({ min: 1, max: 4 }), price: fc.integer({ min: 300, max: 3000 }) }),
  {
    minLength: 2,
    maxLength: 2,
  },
)
const terms = fc.record({
  lines,
  discount: fc.nat(500),
  tax: fc.nat(700),
  shipping: fc.nat(600),
  taxIncluded: fc.boolean(),
})
/** A part of the most that the step allows, in percent. Some are just too much. */
const percent = fc.constantFrom(20, 35, 50, 100, 100, 101)
const line = fc.nat(1)
const step = fc.oneof(
  { weight: 3, arbitrary: fc.record({ name: fc.constant('pay'), percent }) },
  { weight: 2, arbitrary: fc.record({ name: fc.constant('refund'), percent }) },
  { weight: 2, arbitrary: fc.record({ name: fc.constant('void'), pick: fc.nat(9) }) },
  { weight: 2, arbitrary: fc.record({ name: fc.constant('edit'), lines }) },
  {
    weight: 2,
    arbitrary: fc.record({ name: fc.constant('ship'), line, units: fc.integer({ min: 1, max: 2 }) }),
  },
  {
    weight: 3,
    arbitrary: fc.record({
      name: fc.constant('return'),
      line,
      credit: fc.option(percent),
      refund: fc.option(percent, { freq: 2 }),
    }),
  },
  fc.record({ name: fc.constant('cancel') }),
)

const takePart = (cents: number, part: number | null) =>
  part === null ? 0 : Math.max(1, Math.ceil((cents * part) / 100))
const toLines = (given) => given.map(({ quantity, price }, index) => [skus[index], quantity, toAmount(price)])

/** Takes the step on the model, and gives whether that accepts it, with the server's response to the same. */
function takeStep(
  model: Model,
  order,
  step,
): [isAccepted: boolean, response: Promise<{ status: number; body; text: string }>] | undefined {
  const path = `/orders/${order.id}`
  const items = [{ itemId: order.items[step.line ?? 0].id, quantity: step.units ?? 1 }]
  if (step.name === 'pay' || step.name === 'refund') {
    const cents = takePart(step.name === 'pay' ? model.balance : model.refundable, step.percent)
    return [
      model[step.name](cents),
      api.post(`${path}/${step.name === 'pay' ? 'payments' : 'refunds'}`, { amount: toAmount(cents) }),
    ]
  }
  if (step.name === 'edit')
    return [model.edit(step.lines), api.patch(path, { items: buildOrder(toLines(step.lines)).items })]
  if (step.name === 'ship') return [model.ship(step.line, step.units), api.ship(order, { items })]
  if (step.name === 'cancel') return [model.cancel(), api.post(`${path}/cancel`)]
  if (step.name === 'return') {
    const [credit, refund] = [
      takePart(model.owed / 2, step.credit),
      takePart(model.refundable / 2, step.refund),
    ]
    const body = { items, restock: false, creditAmount: toAmount(credit), refundAmount: toAmount(refund) }
    return [model.return(step.line, credit, refund), api.post(`${path}/returns`, body)]
  }
  if (model.records.length === 0) return undefined
  const index = step.pick % model.records.length
  return [model.void(index), api.post(`${path}/payments/${order.payments.at(-1 - index).id}/void`)]
}

it('keeps the balance of a simple model through random payments, edits, shipments, cancellations, returns, refunds and voids', async () => {
  const seen = new Set()
  await fc.assert(
    fc.asyncProperty(terms, fc.array(step, { minLength: 8, maxLength: 14 }), async (given, steps) => {
      const model = new Model(given)
      let order = await api.confirmed(toLines(given.lines), {
        discountAmount: toAmount(given.discount),
        taxAmount: toAmount(given.tax),
        shippingAmount: toAmount(given.shipping),
        taxIncluded: given.taxIncluded,
      })

      for (const step of steps) {
        const before = structuredClone({ ...model })
        const [isAccepted, sent] = takeStep(model, order, step) ?? []
        if (!sent) continue
        const { status, text } = await sent
        expect(isAccepted ? [200, 201] : [422], `${step.name}: ${text}`).toContain(status)
        if (!isAccepted) Object.assign(model, before)
        seen.add(`${step.name} ${isAccepted}`).add(`balance ${Math.sign(model.balance)}`)

        order = await api.read(`/orders/${order.id}?embed=payments`)
        expect(order).toMatchObject({
          totalAmount: toAmount(model.total),
          paidAmount: toAmount(model.sumOf('PAYMENT')),
          refundedAmount: toAmount(model.sumOf('REFUND')),
          balanceAmount: toAmount(model.balance),
          paymentStatus: model.paymentStatus,
        })
      }
    }),
    { seed: 20261224, numRuns: 40, endOnFailure: true },
  )
  // Each of the seven steps was both accepted and rejected, and the balance was above, at and below zero.
  expect(seen.size).toBe(7 * 2 + 3)
}, 180_000)
