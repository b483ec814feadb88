// The orders report of eBay's Seller Hub, with its American, British, Australian and German headers.
import { msg } from '@waybill/i18n'
import { hasUnitsToShip, sumAmounts, sumQuantities } from '@waybill/domain'
import Big from 'big.js'
import { applyCharges } from '../orders/charges.ts'
import type { OrderField } from '../orders/fields.ts'
import { readLine, markShippedIf } from '../orders/lines.ts'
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

type ExtraField =
  keyof typeof FEES | 'itemNumber' | 'variation' | 'shippedAt' | 'ebayTax' | 'ebayCharges' | 'ebayTaxInTotal'
type EbayRow = RowReader<OrderField | ExtraField>

export const ebay: OrderFormat<ExtraField> = {
  name: 'ebay',
  channel: 'EBAY',
  signature: ['externalId', 'itemNumber', 'unitPrice'],
  required: ['externalId', 'quantity', 'unitPrice'],
  amountFields: ['ebayTax', 'ebayCharges', ...FEE_FIELDS],
  // Other dollars are written "C $" and "AU $".
  currencyBySymbol: { $: 'USD' },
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

  // The footer rows ("3,record(s) downloaded" and "Seller ID : …") fill only the first two cells, in every language.
  isFooter: (row) =>
    row.row.cells.slice(2).every((cell) => cell.trim() === '') && !/^[\d-]+$/.test(row.getText('externalId')),

  read(reader) {
    const summary = reader.rows.find(isSummary)
    const lines = reader.readLines((row) => {
      if (row === summary) return null
      const line = readLine(row)
      const name = [line.name, row.getText('variation')].filter(Boolean).join(' ') || null
      return markShippedIf(Boolean(row.getText('shippedAt') || summary?.getText('shippedAt')), {
        ...line,
        name,
      })
    })
    const units = sumQuantities(lines)
    if (
      summary &&
      (units === 0 || (summary.getText('quantity') && summary.readInteger('quantity') !== units))
    ) {
      const detail = msg(
        `The order's item rows come to ${units} units. Some are missing, or there twice.`,
        `该订单的商品行合计 ${units} 件，存在缺失或重复的行。`,
      )
      summary.fail('quantity', 'ROWS_DISAGREE', detail)
    }

    // The summary row has the amounts of the whole order. The item rows may repeat their share of them.
    const readAmount = (field: OrderField | ExtraField): Big =>
      new Big(summary?.readOptionalNumber(field) ?? reader.sumColumns(field))
    const order = reader.readOrder(lines)
    if (summary?.getText('totalAmount'))
      order.statedTotals = order.statedTotals.filter(({ row }) => row === summary.row)

    const sellerCharges = {
      discount: new Big(0),
      shipping: readAmount('shippingAmount'),
      tax: readAmount('taxAmount'),
      taxIncluded: false,
    }
    const tax = sellerCharges.tax.plus(readAmount('ebayTax'))
    const withFees = { ...sellerCharges, tax: tax.plus(sumAmounts(FEE_FIELDS.map(readAmount))) }
    const totalExcludesEbayTax = /^(no|false)$/i.test(reader.getText('ebayTaxInTotal') ?? '')
    return {
      ...applyCharges(
        order,
        totalExcludesEbayTax ? sellerCharges : withFees,
        withFees,
        { ...sellerCharges, tax: tax.plus(readAmount('ebayCharges')) },
        { ...sellerCharges, tax, taxIncluded: true },
        sellerCharges,
      ),
      state: hasUnitsToShip(lines) ? 'OPEN' : 'SHIPPED',
    }
  },
}

function isSummary(row: EbayRow): boolean {
  return row.getText('itemNumber') === '' && row.getText('name') === '' && row.getText('skuId') === ''
}
