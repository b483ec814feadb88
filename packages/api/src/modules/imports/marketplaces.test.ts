// The headers are the marketplaces' own; every value is made up.
import { startWaybill } from '@waybill/testing/waybill'
import { stringify } from 'csv-stringify/sync'
import { describe, expect, it } from 'vitest'

const { api } = await startWaybill()

type Cells = Record<string, string | number>

function toRows(header: string, rows: Cells[]) {
  const names = header.split(',')
  expect(rows.flatMap(Object.keys).filter((name) => !names.some((each) => each.trim() === name))).toEqual([])
  return [names, ...rows.map((row) => names.map((name) => row[name.trim()] ?? ''))]
}

/** Imports with no options, and gives the orders by their numbers. */
async function importOrders(content: string, format: string) {
  const { result, error } = await api.import(content)
  expect([error, result?.format]).toEqual([null, format])
  const orders = await api.readAll(`/orders?channel=${format.split('-')[0]}`)
  const problems = result.problems.map(({ row, code }) => `${row} ${code}`)
  return { ...result, problems, order: Object.fromEntries(orders.map((order) => [order.externalId, order])) }
}

describe('Shopify', () => {
  const taxes = [1, 2, 3, 4, 5].map((n) => `Tax ${n} Name,Tax ${n} Value`).join()
  const address = (kind: string) =>
    ['Name', 'Street', 'Address1', 'Address2', 'Company', 'City', 'Zip', 'Province', 'Country', 'Phone']
      .map((part) => `${kind} ${part}`)
      .join()
  const HEADER = `Name,Email,Financial Status,Paid at,Fulfillment Status,Fulfilled at,Accepts Marketing,Currency,Subtotal,Shipping,Taxes,Total,Discount Code,Discount Amount,Shipping Method,Created at,Lineitem quantity,Lineitem name,Lineitem price,Lineitem compare at price,Lineitem sku,Lineitem requires shipping,Lineitem taxable,Lineitem fulfillment status,${address('Billing')},${address('Shipping')},Notes,Note Attributes,Cancelled at,Payment Method,Payment Reference,Refunded Amount,Vendor,Outstanding Balance,Employee,Location,Device ID,Id,Tags,Risk Level,Source,Lineitem discount,${taxes},Phone,Receipt Number,Duties,Billing Province Name,Shipping Province Name,Payment ID,Payment Terms Name,Next Payment Due At,Payment References`
  const line = (Name: string, sku: string, quantity: number, price: string, more: Cells = {}) => ({
    Name,
    'Created at': '2025-12-06 10:37:33 -0500',
    'Lineitem sku': sku,
    'Lineitem name': 'Mug',
    'Lineitem quantity': quantity,
    'Lineitem price': price,
    'Lineitem fulfillment status': 'pending',
    ...more,
  })
  const head = (Total: string, more: Cells = {}) => ({
    Currency: 'USD',
    Total,
    'Financial Status': 'paid',
    'Fulfillment Status': 'unfulfilled',
    ...more,
  })
  const file = (rows: Cells[]) => stringify(toRows(HEADER, rows))

  it('gives the right amounts, statuses and addresses', async () => {
    const sku = await api.sku(20)
    const { order, problems } = await importOrders(
      file([
        line(
          '#1',
          sku,
          2,
          '10.00',
          head('29.00', {
            Subtotal: '22.00',
            'Discount Amount': '3.00',
            Shipping: '5.00',
            Taxes: '2.00',
            Email: 'ann@example.com',
            Notes: 'Ring twice,\nthen wait',
            'Billing Name': 'Payer',
            'Shipping Name': 'Ann Sample',
            'Shipping Street': '1 Sample St, Apt 2',
            'Shipping Address1': '1 Sample St',
            'Shipping Address2': 'Apt 2',
            'Shipping City': 'Boston',
            'Shipping Zip': "'02134",
            'Shipping Province': 'MA',
            'Shipping Country': 'US',
          }),
        ),
        line('#1', sku, 1, '5.00'),
        line(
          '#2',
          sku,
          1,
          '11.90',
          head('11.90', { Currency: 'EUR', Taxes: '1.90', 'Fulfillment Status': 'fulfilled' }),
        ),
        line('#3', sku, 1, '10.00', head('10.00', { 'Cancelled at': '2025-12-07 09:00:00 -0500' })),
        line(
          '#4',
          sku,
          4,
          '10.00',
          head('45.00', {
            Subtotal: '45.00',
            'Fulfillment Status': 'partial',
            'Lineitem fulfillment status': 'fulfilled',
            'Lineitem discount': '5.00',
          }),
        ),
        line('#4', sku, 1, '10.00'),
        line('#5', sku, 1, '10.00', head('12.00', { 'Financial Status': 'pending' })),
        line('#6', sku, 1, '10.00', head('10.00', { 'Financial Status': 'refunded' })),
      ]),
      'shopify',
    )
    expect(order).toMatchObject({
      '#1': {
        status: 'PENDING',
        placedAt: '2025-12-06T15:37:33.000Z',
        email: 'ann@example.com',
        note: 'Ring twice,\nthen wait',
        subtotalAmount: '25.00',
        discountAmount: '3.00',
        shippingAmount: '5.00',
        taxAmount: '2.00',
        taxIncluded: false,
        totalAmount: '29.00',
        shippingAddress: {
          name: 'Ann Sample',
          address1: '1 Sample St',
          address2: 'Apt 2',
          zipCode: '02134',
          state: 'MA',
          country: 'US',
        },
      },
      '#2': {
        status: 'SHIPPED',
        currency: 'EUR',
        taxAmount: '1.90',
        taxIncluded: true,
        totalAmount: '11.90',
      },
      '#3': { status: 'CANCELLED' },
      '#4': {
        status: 'PARTIALLY_SHIPPED',
        discountAmount: '5.00',
        totalAmount: '45.00',
        items: [{ shippedQuantity: 4 }, { shippedQuantity: 0 }],
      },
      '#5': { status: 'PENDING', totalAmount: '10.00' },
      '#6': { status: 'CANCELLED' },
    })
    expect(problems).toEqual(['8 TOTAL_MISMATCH'])
    expect(await api.stock(sku)).toMatchObject({ onHand: 20, reserved: 5 })
  })

  it("follows the next day's export", async () => {
    const sku = await api.sku(10)
    const day = (first: Cells, second: Cells) =>
      file([
        line('#11', sku, 2, '1.00', head('2.00', first)),
        line('#12', sku, 3, '1.00', head('3.00', second)),
      ])
    await importOrders(day({}, {}), 'shopify')
    const { order, orders } = await importOrders(
      day({ 'Cancelled at': '2025-12-07 09:00:00 -0500' }, { 'Fulfillment Status': 'fulfilled' }),
      'shopify',
    )
    expect([orders.updated, order['#11'].status, order['#12'].status]).toEqual([2, 'CANCELLED', 'SHIPPED'])
    expect(await api.stock(sku)).toMatchObject({ onHand: 7, reserved: 0 })
  })
})

describe('Amazon', () => {
  const SHIP =
    'ship-service-level,recipient-name,ship-address-1,ship-address-2,ship-address-3,ship-city,ship-state,ship-postal-code,ship-country'
  const REPORT = `order-id,order-item-id,purchase-date,payments-date,buyer-email,buyer-name,buyer-phone-number,sku,product-name,quantity-purchased,currency,item-price,item-tax,shipping-price,shipping-tax,${SHIP},ship-phone-number,item-promotion-discount,item-promotion-id,ship-promotion-discount,ship-promotion-id,delivery-start-date,delivery-end-date,delivery-time-zone,delivery-Instructions,sales-channel`
  const UNSHIPPED = `order-id,order-item-id,purchase-date,payments-date,reporting-date,promise-date,days-past-promise,buyer-email,buyer-phone-number,sku,product-name,quantity-purchased,quantity-shipped,quantity-to-ship,${SHIP},is-business-order,purchase-order-number,price-designation,is-prime`
  const ALL =
    'amazon-order-id,merchant-order-id,purchase-date,last-updated-date,order-status,fulfillment-channel,sales-channel,order-channel,ship-service-level,product-name,sku,asin,item-status,quantity,currency,item-price,item-tax,shipping-price,shipping-tax,gift-wrap-price,gift-wrap-tax,item-promotion-discount,ship-promotion-discount,ship-city,ship-state,ship-postal-code,ship-country,promotion-ids,is-business-order,purchase-order-number,price-designation '
  const tabs = (header: string, rows: Cells[]) =>
    toRows(header, rows)
      .map((row) => row.join('\t'))
      .join('\r\n')
  const bought = (id: string, sku: string, quantity: number, more: Cells = {}) => ({
    'order-id': id,
    'purchase-date': '2026-01-05T10:00:00-08:00',
    sku,
    'quantity-purchased': quantity,
    ...more,
  })
  const listed = (id: string, sku: string, quantity: number, status: string, more: Cells = {}) => ({
    'amazon-order-id': id,
    'purchase-date': '2026-01-05T18:00:00+00:00',
    'order-status': status,
    'fulfillment-channel': 'Merchant',
    sku,
    quantity,
    ...(quantity > 0 && { currency: 'USD', 'item-price': '30.00' }),
    ...more,
  })

  it('keeps line totals exact, and quotation marks as they are', async () => {
    const sku = await api.sku(1000)
    const { order, problems } = await importOrders(
      tabs(REPORT, [
        bought('111-1', sku, 3, {
          'product-name': '"Big pan, 12',
          currency: 'USD',
          'item-price': '10.00',
          'item-tax': '0.80',
          'shipping-price': '2.00',
          'shipping-tax': '0.16',
          'item-promotion-discount': '-1.00',
          'recipient-name': 'Bo Sample',
          'ship-address-1': '2 Sample Rd',
          'ship-address-2': 'Unit 3',
          'ship-address-3': 'Rear',
          'ship-city': 'Reno',
          'ship-country': 'US',
        }),
        bought('111-1', sku, 700, {
          'product-name': 'Lid 12"',
          currency: 'USD',
          'item-price': '100.00',
          'shipping-price': '2.00',
          'ship-promotion-discount': '-2.00',
        }),
        bought('302-2', sku, 2, {
          currency: 'EUR',
          'item-price': '23.80',
          'item-tax': '3.80',
          'ship-country': 'DE',
        }),
      ]),
      'amazon',
    )
    expect(problems).toEqual([])
    expect(order).toMatchObject({
      '111-1': {
        status: 'PENDING',
        placedAt: '2026-01-05T18:00:00.000Z',
        shippingAmount: '4.00',
        taxAmount: '0.96',
        discountAmount: '3.00',
        totalAmount: '111.96',
        items: [
          { name: '"Big pan, 12', unitPrice: '3.3333', lineTotal: '10.00' },
          { name: 'Lid 12"', unitPrice: '0.1429', lineTotal: '100.00' },
        ],
        shippingAddress: { name: 'Bo Sample', address2: 'Unit 3, Rear', city: 'Reno' },
      },
      '302-2': { taxIncluded: true, taxAmount: '3.80', totalAmount: '23.80' },
    })
    expect((await api.ok('PATCH', `/orders/${order['111-1'].id}`, { note: 'Fragile' })).totalAmount).toBe(
      '111.96',
    )
  })

  it('takes unshipped orders without prices, and knows them again in the report of all orders', async () => {
    const sku = await api.sku(10)
    const unshipped = tabs(UNSHIPPED, [
      bought('113-1', sku, 2),
      bought('113-2', sku, 3),
      bought('113-3', sku, 3, { 'quantity-shipped': 2 }),
    ])
    expect((await importOrders(unshipped, 'amazon')).order).toMatchObject({
      '113-1': { status: 'PENDING', totalAmount: '0.00' },
      '113-3': { status: 'PARTIALLY_SHIPPED' },
    })
    const all = [
      listed('113-1', sku, 0, 'Cancelled'),
      listed('113-2', sku, 3, 'Shipped'),
      listed('113-4', sku, 1, 'Pending', {
        'fulfillment-channel': 'Amazon',
        'product-name': 'Pan, 12"',
        'item-promotion-discount': '5.00',
        'ship-city': 'RENO',
        'ship-country': 'US',
      }),
      listed('113-5', sku, 0, 'Cancelled'),
      listed('113-6', sku, 1, 'Pending', { 'item-price': '' }),
    ]
    const { order, orders, problems } = await importOrders(stringify(toRows(ALL, all)), 'amazon-all-orders')
    expect([orders, problems]).toEqual([
      { created: 3, updated: 2, duplicates: 0, onHold: 0 },
      ['6 PRICE_MISSING'],
    ])
    expect(order).toMatchObject({
      '113-1': { status: 'CANCELLED' },
      '113-2': { status: 'SHIPPED' },
      '113-4': {
        status: 'SHIPPED',
        totalAmount: '25.00',
        items: [{ name: 'Pan, 12"' }],
        shippingAddress: { name: null, city: 'RENO' },
      },
      '113-5': { status: 'CANCELLED', items: [] },
    })
    expect(await api.stock(sku)).toMatchObject({ onHand: 7, reserved: 2 })
    expect((await importOrders(tabs(ALL, all), 'amazon-all-orders')).orders.duplicates).toBe(5)
  })
})

describe('eBay', () => {
  const US =
    'Sales Record Number,Order Number,Buyer Username,Buyer Name,Buyer Email,Buyer Note,Buyer Address 1,Buyer Address 2,Buyer City,Buyer State,Buyer Zip,Buyer Country,Buyer Tax Identifier Name,Buyer Tax Identifier Value,Ship To Name,Ship To Phone,Ship To Address 1,Ship To Address 2,Ship To City,Ship To State,Ship To Zip,Ship To Country,Item Number,Item Title,Custom Label,Sold Via Promoted Listings,Quantity,Sold For,Shipping And Handling,Item Location,Item Zip Code,Item Country,eBay Collect And Remit Tax Rate,eBay Collect And Remit Tax Type,eBay Reference Name,eBay Reference Value,Tax Status,Seller Collected Tax,eBay Collected Tax,Electronic Waste Recycling Fee,Mattress Recycling Fee,Battery Recycling Fee,White Goods Disposal Tax,Tire Recycling Fee,Additional Fee,Lumber Fee,Prepaid Wireless Fee,Road Improvement And Food Delivery Fee,eBay Collected Charges,Total Price,eBay Collected Tax and Fees Included in Total,Payment Method,Sale Date,Paid On Date,Ship By Date,Minimum Estimated Delivery Date,Maximum Estimated Delivery Date,Shipped On Date,Feedback Left,Feedback Received,My Item Note,PayPal Transaction ID,Shipping Service,Tracking Number,Transaction ID,Variation Details,Global Shipping Program,Global Shipping Reference ID,Click And Collect,Click And Collect Reference Number,eBay Plus,Authenticity Verification Program,Authenticity Verification Status,Authenticity Verification Outcome Reason,PSA Vault Program,Vault Fulfillment Type,eBay Fulfillment Program,Tax City,Tax State,Tax Zip,Tax Country,eBay International Shipping'
  const UK =
    'Sales record number,Order number,Buyer username,Buyer name,Buyer email,Buyer note,Buyer address 1,Buyer address 2,Buyer city,Buyer county,Buyer postcode,Buyer country,Post to name,Post to phone,Post to address 1,Post to address 2,Post to city,Post to county,Post to postcode,Post to country,Item number,Item title,Custom label,Sold via Promoted listings,Quantity,Sold for,Postage and packaging,Total price,Sale date,Paid on date,Post by date,Tracking number,Transaction ID'
  const DE =
    'Verkaufsprotokollnummer,Bestellnummer,Nutzername des Käufers,Name des Käufers,E-Mail des Käufers,Name des Empfängers,Adresse 1 des Empfängers,Versand nach - Ort,Versand nach - PLZ,Versand nach - Land,Artikelnummer,Angebotstitel,Bestandseinheit,Verkauft über Anzeigen,Anzahl,Verkauft für,Verpackung und Versand,Inklusive MwSt.-Satz,Gesamtbetrag,Verkauft am,Zahlungsdatum,Verschickt am - Datum,Versandservice,Transaktionsnummer,Variantendetails'
  function file(header: string, rows: Cells[], delimiter = ',', counted = 'record(s) downloaded') {
    const [names, ...data] = toRows(header, rows)
    const empty = names.map(() => '')
    return stringify(
      [empty, names, empty, ...data, [], [rows.length, counted, ''], ['Seller ID : sample-shop']],
      { delimiter, bom: true },
    )
  }
  const item = (id: string, sku: string, Quantity: number, price: string, more: Cells = {}) => ({
    'Order Number': id,
    'Item Number': '1000',
    'Item Title': 'Mug',
    'Custom Label': sku,
    Quantity,
    'Sold For': price,
    'Sale Date': 'Jul-13-26',
    ...more,
  })
  const summary = {
    'Order Number': '01-1',
    Quantity: 3,
    'Sold For': '$1,025.00',
    'Shipping And Handling': '$4.00',
    'eBay Collected Tax': '$2.00',
    'Total Price': '$1,031.00',
    'Sale Date': 'Jul-13-26',
    'Buyer Name': 'Payer',
    'Ship To Name': 'Cy Sample',
    'Ship To City': 'Reno',
    'Ship To Country': 'United States',
  }

  it('counts a summary row once, and takes the currency from its sign', async () => {
    const sku = await api.sku(10)
    const { order, rows, problems } = await importOrders(
      file(US, [
        summary,
        item('01-1', sku, 2, '$12.50'),
        item('01-1', sku, 1, '$1,000.00'),
        item('01-2', sku, 2, 'AU $5.00', { 'Total Price': 'AU $10.00', 'Shipped On Date': 'Jul-14-26' }),
        item('01-3', '', 1, '$5.00', {
          'eBay Collected Tax': '$0.40',
          'Total Price': '$5.00',
          'eBay Collected Tax and Fees Included in Total': 'No',
        }),
        { ...summary, 'Order Number': '01-4' },
        item('01-4', sku, 2, '$12.50'),
      ]),
      'ebay',
    )
    expect([rows, problems]).toEqual([
      { total: 7, imported: 5, skipped: 0, failed: 2 },
      ['9 ROWS_DISAGREE', '10 ORDER_INCOMPLETE'],
    ])
    expect(order).toMatchObject({
      '01-1': {
        status: 'PENDING',
        currency: 'USD',
        placedAt: '2026-07-13T00:00:00.000Z',
        taxAmount: '2.00',
        totalAmount: '1031.00',
        items: [{ lineTotal: '25.00' }, { lineTotal: '1000.00' }],
        shippingAddress: { name: 'Cy Sample', country: 'US' },
      },
      '01-2': { status: 'SHIPPED', currency: 'AUD', totalAmount: '10.00' },
      '01-3': { holdReason: 'SKU_MISSING', taxAmount: '0.00', totalAmount: '5.00' },
    })
  })

  it('reads British and German reports', async () => {
    const british = {
      'Order number': '02-1',
      'Item number': '1',
      'Custom label': 'A',
      Quantity: 2,
      'Sold for': '£3.00',
      'Postage and packaging': '£1.50',
      'Total price': '£7.50',
      'Sale date': '27-Sep-26',
      'Post to name': 'Di Sample',
      'Post to postcode': 'ZZ1 1ZZ',
      'Post to country': 'United Kingdom',
    }
    const german = {
      Bestellnummer: '03-1',
      Artikelnummer: '1',
      Bestandseinheit: 'A',
      Anzahl: 1,
      'Verkauft für': '69,99 €',
      'Verpackung und Versand': '4,90 €',
      Gesamtbetrag: '74,89 €',
      'Verkauft am': '04-Dez-25',
      'Verschickt am - Datum': '05-Dez-25',
      'Name des Empfängers': 'Jörg Muster',
      'Versand nach - Land': 'Deutschland',
    }
    expect((await importOrders(file(UK, [british]), 'ebay')).problems).toEqual([])
    const { order, rows } = await importOrders(
      file(DE, [german], ';', 'Verkaufsprotokoll(e) heruntergeladen'),
      'ebay',
    )
    expect(rows.total).toBe(1)
    expect(order).toMatchObject({
      '02-1': {
        currency: 'GBP',
        totalAmount: '7.50',
        shippingAddress: { name: 'Di Sample', zipCode: 'ZZ1 1ZZ', country: 'GB' },
      },
      '03-1': {
        status: 'SHIPPED',
        currency: 'EUR',
        totalAmount: '74.89',
        placedAt: '2025-12-04T00:00:00.000Z',
        shippingAddress: { name: 'Jörg Muster', country: 'DE' },
      },
    })
  })
})

it("counts an Etsy order's amounts once, and reads its dates month first", async () => {
  const HEADER =
    'Sale Date,Item Name,Buyer,Quantity,Price,Coupon Code,Coupon Details,Discount Amount,Shipping Discount,Order Shipping,Order Sales Tax,Item Total,Currency,Transaction ID,Listing ID,Date Paid,Date Shipped,Ship Name,Ship Address1,Ship Address2,Ship City,Ship State,Ship Zipcode,Ship Country,Order ID,Variations,Order Type,Listings Type,Payment Type,InPerson Discount,InPerson Location,VAT Paid by Buyer,SKU'
  const SKU = await api.sku(10)
  const item = (id: number, more: Cells) => ({
    'Order ID': id,
    'Sale Date': '03/04/26',
    'Item Name': 'Ring',
    SKU,
    Quantity: 2,
    Price: '6.00',
    Currency: 'USD',
    'Ship Name': 'Eve Sample',
    'Ship Country': 'Canada',
    ...more,
  })
  const charges = { 'Discount Amount': '1.00', 'Order Shipping': '4.00', 'Order Sales Tax': '0.50' }
  const rows = [
    item(901, { ...charges, Variations: 'Size:7' }),
    item(901, charges),
    item(902, { ...charges, 'Date Shipped': '03/05/2026' }),
    item(902, { 'Discount Amount': 0, 'Order Shipping': 0, 'Date Shipped': '03/05/2026' }),
  ]
  const { order, problems } = await importOrders(stringify(toRows(HEADER, rows)), 'etsy')
  expect(problems).toEqual([])
  expect(order).toMatchObject({
    901: {
      status: 'PENDING',
      placedAt: '2026-03-04T00:00:00.000Z',
      totalAmount: '27.50',
      note: `${SKU}: Size:7`,
      shippingAddress: { name: 'Eve Sample', country: 'CA' },
    },
    902: { status: 'SHIPPED', totalAmount: '27.50' },
  })
})
