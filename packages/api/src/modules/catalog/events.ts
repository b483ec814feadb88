import { defineEvent } from '../../platform/events.ts'

/** A SKU has become tracked or untracked. The stock lock is held exclusively. */
export const skuTrackingChanged = defineEvent<{ skuId: string; tracked: boolean }>('sku.tracking-changed')
