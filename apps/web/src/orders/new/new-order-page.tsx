'use client'

import { newOrder } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import { useRouter } from 'next/navigation'
import { type ReactNode, useState } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { getDraftKey } from '@/forms/drafts.ts'
import { useApiForm } from '@/forms/use-api-form.ts'
import { getEditOrderPath, getOrderPath } from '@/paths.ts'
import { useCaller } from '@/session/caller.tsx'
import { RequirePermission } from '@/session/require-permission.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { storeLaterChanges } from '../edit/order-draft.ts'
import { EMPTY_DRAFT, toNewOrder } from '../form/draft.ts'
import { OrderForm } from '../form/order-form.tsx'

export function NewOrderPage(): ReactNode {
  const t = useTranslations()
  return (
    <>
      <PageHeader title={t('newOrder.title')} parent={{ label: t('nav.orders'), href: '/orders' }} />
      <RequirePermission permission="orders:write">
        <NewOrderForm />
      </RequirePermission>
    </>
  )
}

function NewOrderForm(): ReactNode {
  const t = useTranslations('newOrder')
  const api = useTRPCClient()
  const router = useRouter()
  const caller = useCaller()
  // The form stays until the order's page has loaded, and must not be sent again meanwhile.
  const [created, setCreated] = useState(false)
  const { pending, ...formProps } = useApiForm({
    initialValues: EMPTY_DRAFT,
    schema: newOrder,
    draftKey: getDraftKey(caller, 'orders.new'),
    toInput: toNewOrder,
    send: (input, idempotency) => api.orders.create.mutate(input, idempotency),
    onSuccess: ({ id }) => {
      setCreated(true)
      router.replace(getOrderPath(id))
    },
    onSavedEarlier: (order, values) => {
      setCreated(true)
      storeLaterChanges(caller, order, values)
      router.replace(getEditOrderPath(order.id))
    },
  })
  return (
    <OrderForm
      {...formProps}
      name={t('title')}
      pending={pending || created}
      submitLabel={t('create')}
      addressRequired
    />
  )
}
