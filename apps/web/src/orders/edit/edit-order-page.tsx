'use client'

import { orderPatch } from '@waybill/api/schemas'
import { Lock } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useRouter } from 'next/navigation'
import { type ReactNode, useMemo, useReducer, useState } from 'react'
import { type Order, useTRPCClient } from '@/api/trpc.ts'
import { useApiForm } from '@/forms/use-api-form.ts'
import { getOrderPath } from '@/paths.ts'
import { useCaller } from '@/session/caller.tsx'
import { RequirePermission } from '@/session/require-permission.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { hasAction } from '../allowed-actions.ts'
import { OrderLoader } from '../detail/order-loader.tsx'
import { OrderForm } from '../form/order-form.tsx'
import { getOrderDraftKey, storeLaterChanges } from './order-draft.ts'
import { diffDrafts, toDraft } from './patch.ts'
import { useOrderFieldDescriber } from './use-order-field-describer.ts'

export function EditOrderPage(): ReactNode {
  return <OrderLoader skipCache>{(order) => <Editor key={order.id} order={order} />}</OrderLoader>
}

function Editor({ order }: { order: Order }): ReactNode {
  const t = useTranslations()
  // The form stays if the order ships meanwhile, so that what was typed can still be read.
  const [wasEditable] = useState(hasAction(order, 'update'))
  const [formKey, reopenForm] = useReducer((count: number) => count + 1, 0)
  const number = String(order.number)
  return (
    <>
      <PageHeader
        title={t('editOrder.title', { number })}
        parent={{ label: t('order.title', { number }), href: getOrderPath(order.id) }}
      />
      <RequirePermission permission="orders:write">
        {wasEditable ? (
          <EditForm key={formKey} order={order} reopen={reopenForm} />
        ) : (
          <EmptyState
            icon={Lock}
            title={t('editOrder.closed')}
            description={t('editOrder.closedDescription')}
          />
        )}
      </RequirePermission>
    </>
  )
}

function EditForm({ order, reopen }: { order: Order; reopen: () => void }): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const router = useRouter()
  const caller = useCaller()
  const { id } = order
  const latest = useMemo(() => toDraft(order), [order])
  const [firstLines] = useState(latest.items)
  const [saved, setSaved] = useState(false)

  function leave(): void {
    setSaved(true)
    router.replace(getOrderPath(id))
  }

  const { pending, ...formProps } = useApiForm({
    initialValues: latest,
    schema: orderPatch,
    version: order.version,
    draftKey: getOrderDraftKey(caller, order),
    describeField: useOrderFieldDescriber([...latest.items, ...firstLines]),
    toInput: (draft, version, base) => ({ id, version, ...diffDrafts(base, draft) }),
    send: (patch, idempotency) => api.orders.update.mutate(patch, idempotency),
    onSuccess: leave,
    onUnchanged: leave,
    onSavedEarlier: (result, values) => {
      storeLaterChanges(caller, result, values)
      reopen()
    },
  })

  return (
    <OrderForm
      {...formProps}
      name={t('order.title', { number: String(order.number) })}
      pending={pending || saved}
      submitLabel={t('editOrder.save')}
    />
  )
}
