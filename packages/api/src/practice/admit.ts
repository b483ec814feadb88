import type { Transaction } from '@waybill/db'
import { refusal } from '../errors/refusal.ts'
import { phrase } from '../language.ts'
import { holdOffRenewal, isFull } from './room.ts'

/** What is not named here stays out of reach, so a new router is closed until someone decides otherwise. */
const PRACTISED = new Set([
  'changes',
  'dashboard',
  'locations',
  'me',
  'orderBatches',
  'orders',
  'payments',
  'practice',
  'products',
  'reference',
  'returns',
  'shipments',
  'skus',
  'stock',
  'stockMovements',
  'stockTransfers',
  'warehouses',
])

/** Runs before every call in the practice copy, and before a mutation has taken any lock. */
export async function admitToPractice(tx: Transaction, path: string, type: string): Promise<void> {
  const [domain = ''] = path.split('.')
  if (!PRACTISED.has(domain)) {
    throw refusal(
      'FORBIDDEN',
      phrase(
        'The practice copy has only orders, stock and the catalogue.',
        '练习副本仅包含订单、库存和商品目录。',
      ),
    )
  }
  if (type !== 'mutation' || domain === 'practice') return
  await holdOffRenewal(tx)
  if (await isFull(tx)) {
    throw refusal(
      'UNAVAILABLE',
      phrase(
        'The practice copy is full. Run a scenario on the Compare page, which starts it afresh.',
        '练习副本已满。请在“对比”页面运行任一场景，副本将随之重置。',
      ),
    )
  }
}
