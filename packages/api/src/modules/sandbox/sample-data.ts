// Made-up data for trying Waybill out.
import type { NewProduct } from '../catalog/index.ts'
import type { NewOrder } from '../orders/index.ts'

type SampleSku = [skuId: string, variant: string, price: string, onHand: number]

const PRODUCTS: Record<string, SampleSku[]> = {
  'Enamel mug': [
    ['SKU001', 'blue', '14.50', 240],
    ['SKU002', 'white', '14.50', 180],
  ],
  'Linen apron': [
    ['APRON-S', 'small', '32.00', 40],
    ['APRON-L', 'large', '32.00', 6],
  ],
  'Pour-over kettle': [['KETTLE-1L', '1 litre', '64.90', 35]],
  'Paper filters': [['FILTER-100', 'pack of 100', '5.25', 600]],
  'Hand grinder': [['GRINDER-ST', 'steel', '89.00', 0]],
  'Oak serving board': [['BOARD-30', '30 cm', '27.75', 55]],
}

const DESTINATIONS = [
  { currency: 'USD', country: 'US', state: 'CA', city: 'Los Angeles', zipCode: '90001' },
  { currency: 'USD', country: 'US', state: 'NY', city: 'New York', zipCode: '10001' },
  { currency: 'GBP', country: 'GB', state: null, city: 'Leeds', zipCode: 'LS1 1AA' },
  { currency: 'USD', country: 'US', state: 'TX', city: 'Austin', zipCode: '73301' },
  { currency: 'EUR', country: 'DE', state: null, city: 'Hamburg', zipCode: '20095' },
]
const CHANNELS = ['SHOPIFY', 'AMAZON', 'SHOPIFY', 'ETSY', 'AMAZON', 'EBAY', 'SHOPIFY']
const ORDER_COUNT = 48
const HOUR = 60 * 60 * 1000

const skus = Object.values(PRODUCTS).flat()

export const sampleProducts: NewProduct[] = Object.entries(PRODUCTS).map(([name, variants]) => ({
  name,
  skus: variants.map(([skuId, variant, price]) => ({
    skuId,
    name: `${name}, ${variant}`,
    price,
    lowStockLevel: 10,
  })),
}))

export const sampleCounts = skus.map(([skuId, , , onHand], index) => ({
  skuId,
  onHand,
  location: `A-0${index + 1}`,
}))

function pickCyclically<Each>(list: readonly Each[], index: number): Each {
  return list[index % list.length] as Each
}

/** Two weeks of orders up to `now`, oldest first. */
export function createSampleOrders(now: number): NewOrder[] {
  return Array.from({ length: ORDER_COUNT }, (_, index) => {
    const { currency, ...destination } = pickCyclically(DESTINATIONS, index)
    const buyer = String(((index * 7) % 30) + 1).padStart(2, '0')
    const picks = [index * 3, index * 5 + 1, index * 2 + 5]
      .slice(0, (index % 3) + 1)
      .map((pick) => pickCyclically(skus, pick))
    return {
      channel: pickCyclically(CHANNELS, index),
      externalId: `SAMPLE-${1001 + index}`,
      customerId: `CUST0${buyer}`,
      email: `buyer${buyer}@example.com`,
      currency,
      items: [...new Set(picks)].map(([skuId, , unitPrice], line) => ({
        skuId,
        unitPrice,
        quantity: ((index + line) % 3) + 1,
      })),
      shippingAmount: index % 4 === 0 ? '0' : '4.95',
      shippingAddress: { ...destination, name: `Sample Buyer ${buyer}`, address1: `${index + 1} Sample St` },
      placedAt: new Date(now - (ORDER_COUNT - index) * 7 * HOUR + (index % 5) * HOUR).toISOString(),
      onShortage: 'HOLD',
    }
  })
}
