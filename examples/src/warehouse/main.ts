import { createWaybill } from '@waybill/sdk'
import { recordCount, shipOpenOrders } from './operations.ts'

const {
  WAYBILL_URL: url,
  WAYBILL_KEY: key,
  WAYBILL_CLIENT_ID: clientId,
  WAYBILL_SIGNING_SECRET: signingSecret,
  WAREHOUSE: code = 'MAIN',
} = process.env
const counts = process.argv.slice(2).map((argument) => /^(.+)=(\d+)$/.exec(argument))
if (!url || !key || !clientId || !signingSecret || counts.includes(null)) {
  console.error('Set WAYBILL_URL, WAYBILL_KEY, WAYBILL_CLIENT_ID and WAYBILL_SIGNING_SECRET.')
  console.error('Give a SKU=UNITS for each shelf that was counted after the parcels left.')
  process.exit(2)
}

// Every request is signed, and every response's signature is checked.
const waybill = createWaybill({ url, key, clientId, signingSecret, tokens: true })

await shipOpenOrders(waybill)
for (const [, skuId = '', onHand] of counts.filter((each) => each !== null))
  await recordCount(waybill, { code, skuId, onHand: Number(onHand) })
