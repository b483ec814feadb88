// The orders report of eBay's Seller Hub, in its American, British, Australian and German wordings.
import { msg } from '@waybill/i18n'
import { sumAmounts } from '@waybill/domain'
import Big from 'big.js'
import { withCharges } from '../orders/charges.ts'
import type { OrderField } from '../orders/fields.ts'
import { allShipped, readLine, shippedIf } from '../orders/lines.ts'
import type { RowReader } from '../table/row-reader.ts'
import type { OrderFormat } from './format.ts'

const FEES = {
  wasteFee: ['Electronic Waste Recycling Fee'],
  mattressFee: ['Mattress Recycling Fee'],
  batteryFee: ['Battery Recycling Fee'],
  whiteGoodsTax: ['White Goods Disposal Tax'],
  tireFee: ['Tire Recycling Fee'],
  lumberFee: ['Lumber Fee'],
  wirelessFee: ['Prepaid Wireless Fee'],
  deliveryFee: ['Road Improvement And Food Delivery Fee'],
  additionalFee: ['Additional Fee'],
}
const FEE_FIELDS = Object.keys(FEES) as (keyof typeof FEES)[]

type Own =
  keyof typeof FEES | 'itemNumber' | 'variation' | 'shippedAt' | 'ebayTax' | 'ebayCharges' | 'ebayTaxInTotal'
type Row = RowReader<OrderField | Own>

export const ebay: OrderFormat<Own> = {
  name: 'ebay',
  channel: 'EBAY',
  signature: ['externalId', 'itemNumber', 'unitPrice'],
  required: ['externalId', 'quantity', 'unitPrice'],
  amounts: ['ebayTax', 'ebayCharges', ...FEE_FIELDS],
  // Other dollars are written "C $" and "AU $".
  signs: { $: 'USD' },
  headers: {
    externalId: ['Order Number', 'Bestellnummer'],
    itemNumber: ['Item Number', 'Artikelnummer'],
    skuId: ['Custom Label', 'Custom Label (SKU)', 'Bestandseinheit'],
    name: ['Item Title', 'Angebotstitel'],
    variation: ['Variation Details', 'Variantendetails'],
    quantity: ['Quantity', 'Anzahl'],
    unitPrice: ['Sold For', 'Verkauft für'],
    shippingAmount: [
      'Shipping And Handling',
      'Postage And Packaging',
      'Postage And Handling',
      'Verpackung und Versand',
    ],
    taxAmount: ['Seller Collected Tax', 'Vom Verkäufer eingezogene Steuer'],
    ebayTax: ['eBay Collected Tax', 'Von eBay eingezogene Steuer'],
    ebayCharges: ['eBay Collected Charges'],
    ebayTaxInTotal: ['eBay Collected Tax and Fees Included in Total'],
    ...FEES,
    totalAmount: ['Total Price', 'Gesamtbetrag'],
    placedAt: ['Sale Date', 'Verkauft am'],
    shippedAt: ['Shipped On Date', 'Dispatched On Date', 'Posted On Date', 'Verschickt am - Datum'],
    customerId: ['Buyer Username', 'Nutzername des Käufers'],
    email: ['Buyer Email', 'E-Mail des Käufers'],
    note: ['Buyer Note'],
    recipient: ['Ship To Name', 'Post To Name', 'Name des Empfängers'],
    phone: ['Ship To Phone', 'Post To Phone', 'Telefonnummer des Empfängers'],
    address1: ['Ship To Address 1', 'Post To Address 1', 'Adresse 1 des Empfängers'],
    address2: ['Ship To Address 2', 'Post To Address 2', 'Adresse 2 des Empfängers'],
    city: ['Ship To City', 'Post To City', 'Versand nach - Ort'],
    state: ['Ship To State', 'Post To County', 'Post To State', 'Versand nach - Bundesland'],
    zipCode: ['Ship To Zip', 'Post To Postcode', 'Post To Postal Code', 'Versand nach - PLZ'],
    country: ['Ship To Country', 'Post To Country', 'Versand nach - Land'],
  },

  // "3,record(s) downloaded" and "Seller ID : …", in any language, reach no further than the order number.
  isTrailer: (row) =>
    row.row.cells.slice(2).every((cell) => cell.trim() === '') && !/^[\d-]+$/.test(row.text('externalId')),

  read(rows) {
    const summary = rows.rows.find(isSummary)
    const lines = rows.lines((row) => {
      if (row === summary) return null
      const line = readLine(row)
      const name = [line.name, row.text('variation')].filter(Boolean).join(' ') || null
      return shippedIf(Boolean(row.text('shippedAt') || summary?.text('shippedAt')), { ...line, name })
    })
    const units = lines.reduce((sum, { quantity }) => sum + quantity, 0)
    if (summary && (units === 0 || (summary.text('quantity') && summary.wholeNumber('quantity') !== units))) {
      const detail = msg(
        `The order's item rows come to ${units} units. Some are missing, or there twice.`,
        `该订单的商品行合计 ${units} 件，存在缺失或重复的行。`,
      )
      summary.fail('quantity', 'ROWS_DISAGREE', detail)
    }

    // The summary row has the amounts of the whole order, which its item rows may repeat in shares.
    const amount = (field: OrderField | Own): Big =>
      new Big(summary?.optionalNumber(field) ?? rows.sum(field))
    const order = rows.order(lines)
    if (summary?.text('totalAmount'))
      order.statedTotals = order.statedTotals.filter(({ row }) => row === summary.row)

    const bySeller = {
      discount: new Big(0),
      shipping: amount('shippingAmount'),
      tax: amount('taxAmount'),
      taxIncluded: false,
    }
    const tax = bySeller.tax.plus(amount('ebayTax'))
    const withFees = { ...bySeller, tax: tax.plus(sumAmounts(FEE_FIELDS.map(amount))) }
    const leftOut = /^(no|false)$/i.test(rows.text('ebayTaxInTotal') ?? '')
    return {
      ...withCharges(
        order,
        leftOut ? bySeller : withFees,
        withFees,
        { ...bySeller, tax: tax.plus(amount('ebayCharges')) },
        { ...bySeller, tax, taxIncluded: true },
        bySeller,
      ),
      state: allShipped(lines) ? 'SHIPPED' : 'OPEN',
    }
  },
}

function isSummary(row: Row): boolean {
  return row.text('itemNumber') === '' && row.text('name') === '' && row.text('skuId') === ''
}
