'use client'

import { orderPatch, orderActionInput } from '@waybill/api/schemas'
import { Lock } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useRouter } from 'next/navigation'
import { type ReactNode, useState } from 'react'
import { getProblem } from '@/api/problem.ts'
import { type Order, useTRPCClient } from '@/api/trpc.ts'
import { useApiForm } from '@/forms/use-api-form.ts'
import { getOrderPath } from '@/paths.ts'
import { RequirePermission } from '@/session/require-permission.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { hasAction } from '../allowed-actions.ts'
import { OrderLoader } from '../detail/order-loader.tsx'
import { OrderForm } from '../form/order-form.tsx'
import { EditConflictAlert } from './edit-conflict-alert.tsx'
import { diffDrafts, findConflicts, toDraft } from './patch.ts'

export function EditOrderPage(): ReactNode {
  return <OrderLoader skipCache>{(order) => <Editor key={order.id} latest={order} />}</OrderLoader>
}

function Editor({ latest }: { latest: Order }): ReactNode {
  const t = useTranslations()
  // Edits apply to the order as it was when the page opened. Refetches are ignored.
  const [order] = useState(latest)
  const number = String(order.number)
  return (
    <>
      <PageHeader
        title={t('editOrder.title', { number })}
        parent={{ label: t('order.title', { number }), href: getOrderPath(order.id) }}
      />
      <RequirePermission permission="orders:write">
        {hasAction(order, 'update') ? (
          <EditForm order={order} />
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

function EditForm({ order }: { order: Order }): ReactNode {
  const t = useTranslations('editOrder')
  const api = useTRPCClient()
  const router = useRouter()
  const { id } = order
  const [start] = useState(() => toDraft(order))
  // The version that the user has seen: the initial one, or the one from the last conflict warning.
  const [version, setVersion] = useState(order.version)
  const [conflicts, setConflicts] = useState<string[] | null>(null)
  const [saved, setSaved] = useState(false)

  const { form, submit, pending, formError } = useApiForm({
    initialValues: start,
    schema: orderPatch,
    toInput: (draft) => ({ id, version, ...diffDrafts(start, draft) }),
    send: async (patch, idempotency) => {
      setConflicts(null)
      if (Object.keys(patch).every((name) => name in orderActionInput.shape)) return
      try {
        await api.orders.update.mutate(patch, idempotency)
      } catch (error) {
        if (getProblem(error)?.status !== 412) throw error
        const theirs = await api.orders.get.query({ id })
        setVersion(theirs.version)
        setConflicts(findConflicts(patch, diffDrafts(start, toDraft(theirs))))
        throw error
      }
    },
    onSuccess: () => {
      setSaved(true)
      router.replace(getOrderPath(id))
    },
  })

  return (
    <OrderForm
      form={form}
      submit={submit}
      pending={pending || saved}
      formError={formError}
      submitLabel={t(conflicts ? 'saveAnyway' : 'save')}
      notice={conflicts && <EditConflictAlert orderId={id} conflicts={conflicts} />}
    />
  )
}
