export const BULK_ACTIONS = ['confirm', 'ship', 'cancel'] as const

export type BulkAction = (typeof BULK_ACTIONS)[number]
