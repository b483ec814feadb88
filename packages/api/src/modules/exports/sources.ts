// What an export holds, a page at a time. Each page is one statement, so an order is never read half edited.
import type { Database, Queryable } from '@waybill/db'
import {
  type ExportedOrder,
  type ExportedStock,
  ORDER_SHEET,
  type Sheet,
  STOCK_SHEET,
} from '@waybill/order-files'
import { z } from 'zod'
import { SYSTEM_ORIGIN, withTransaction } from '../../platform/unit-of-work.ts'
import { toStockFilter } from '../inventory/index.ts'
import { lockErasure, order, presentOrder, toOrderFilter, withItems } from '../orders/index.ts'
import type { ExportOptions, NewExport } from './options.ts'

export interface ExportSource<Entry> {
  sheet: Sheet<Entry>
  /** How many orders or SKUs match. */
  count: () => Promise<number>
  /** Each with the number of orders or SKUs that it covers. */
  pages: () => AsyncGenerator<{ entries: Entry[]; covered: number }>
}

/** An order may have 2,000 lines, so a page of orders is small. */
const ORDERS_PER_PAGE = 100
const SKUS_PER_PAGE = 2000

const exportedOrder = z.compile(order.omit({ links: true, actions: true }))

/** Records each page's orders as those of the file `fileId`. */
export async function createOrderSource(
  database: Database,
  options: ExportOptions,
  fileId: string,
): Promise<ExportSource<ExportedOrder>> {
  const { caller } = options
  const where = await toOrderFilter(database, options, caller)
  return {
    sheet: ORDER_SHEET,
    count: () => database.order.count({ where }),
    async *pages() {
      for (let after = 0, index = 0; ; index++) {
        const rows = await withTransaction(database, SYSTEM_ORIGIN, async (uow) => {
          lockErasure(uow, 'shared')
          const page = await uow.db.order.findMany({
            where: { AND: [where, { number: { gt: after } }] },
            orderBy: { number: 'asc' },
            take: ORDERS_PER_PAGE,
            include: withItems,
          })
          await uow.db.exportPage.create({
            data: { fileId, index, orderNumbers: page.map(({ number }) => number) },
          })
          return page
        })
        const last = rows.at(-1)
        if (!last) return
        yield {
          entries: rows.map((row) => exportedOrder.parse(presentOrder(row, caller))),
          covered: rows.length,
        }
        after = last.number
      }
    },
  }
}

/** An entry for each SKU and warehouse. A SKU that was never stocked has one with no warehouse. */
export async function createStockSource(
  db: Queryable,
  filters: NewExport,
): Promise<ExportSource<ExportedStock>> {
  const where = await toStockFilter(db, filters)
  return {
    sheet: STOCK_SHEET,
    count: () => db.sku.count({ where }),
    async *pages() {
      for (let after = ''; ;) {
        const rows = await db.sku.findMany({
          where: { AND: [where, { skuId: { gt: after } }] },
          orderBy: { skuId: 'asc' },
          take: SKUS_PER_PAGE,
          include: {
            levels: { where: { warehouseCode: filters.warehouse }, orderBy: { warehouseCode: 'asc' } },
          },
        })
        const last = rows.at(-1)
        if (!last) return
        const entries = rows.flatMap(({ skuId, name, tracked, levels }) =>
          (levels.length > 0 ? levels : [EMPTY_LEVEL]).map(
            ({ warehouseCode: warehouse, location, onHand, reserved }) => ({
              skuId,
              name,
              tracked,
              warehouse,
              location,
              onHand,
              reserved,
              available: onHand - reserved,
            }),
          ),
        )
        yield { entries, covered: rows.length }
        after = last.skuId
      }
    },
  }
}

const EMPTY_LEVEL = { warehouseCode: null, location: null, onHand: 0, reserved: 0 }
