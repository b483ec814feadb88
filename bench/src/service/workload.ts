import type { Session } from './session.ts'

export const CLIENTS = 16

/** Each line of an order chooses from this many SKUs of its own. With one, everyone buys the same. */
export const MANY_SKUS = 1000

/** SKUs are numbered from here, so that all have as many digits. */
export const FIRST_SKU = 10_000

const LINES = ['MUG', 'JUG', 'POT']

/** `name` is its external ID, and `choices` are the numbers of its three SKUs. */
export function buildOrder(name: string, choices: (string | number)[]): object {
  return {
    channel: 'BENCH',
    externalId: name,
    customerId: 'CUST001',
    currency: 'USD',
    items: LINES.map((line, index) => ({
      skuId: `${line}-${choices[index]}`,
      quantity: index + 1,
      unitPrice: '9.99',
    })),
    shippingAddress: {
      name: 'Sample Buyer',
      country: 'US',
      city: 'Los Angeles',
      address1: '1 Sample St',
      zipCode: '90001',
    },
  }
}

export async function importStock(session: Session): Promise<void> {
  const rows = LINES.flatMap((line) =>
    Array.from({ length: MANY_SKUS }, (_, index) => `${line}-${FIRST_SKU + index},10000000`),
  )
  await session.runTask('/imports?kind=stock', Buffer.from(['SKU,Quantity', ...rows].join('\n')))
}
