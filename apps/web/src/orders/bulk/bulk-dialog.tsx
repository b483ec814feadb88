import { useTranslations } from 'next-intl'
import { type ReactNode, useRef } from 'react'
import type { Order } from '@/api/trpc.ts'
import { Dialog } from '@/forms/dialog.tsx'
import { writeDraft } from '@/forms/drafts.ts'
import { useBulkAction } from '@/lists/use-bulk-action.ts'
import type { BulkAction } from './bulk-actions.ts'
import { BulkForm } from './bulk-form.tsx'
import { useShipDraftKey } from './use-ship-fields.ts'

interface Props {
  action: BulkAction
  orders: Order[]
  /** How many of them were selected under other filters than the list has now. */
  selectedElsewhere: number
  /** Receives the orders for which the action succeeded. */
  onClose: (done: Order[]) => void
}

export function BulkDialog({ onClose, ...props }: Props): ReactNode {
  const t = useTranslations('bulk')
  const list = useRef<HTMLUListElement>(null)
  const bulk = useBulkAction<Order>(list)
  const draftKey = useShipDraftKey()

  function close(): void {
    if (bulk.pending) return
    writeDraft(draftKey, undefined)
    onClose(props.orders.filter(({ id }) => bulk.outcomes[id]?.done))
  }

  return (
    <Dialog opened close={close} title={t(`titles.${props.action}`)} wide>
      <BulkForm {...props} bulk={bulk} listRef={list} close={close} />
    </Dialog>
  )
}
