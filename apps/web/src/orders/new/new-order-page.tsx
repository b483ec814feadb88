'use client'

import { newOrder } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import { useRouter } from 'next/navigation'
import { type ReactNode, useState } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { useCheckedForm } from '@/forms/use-checked-form.ts'
import { orderPath } from '@/paths.ts'
import { Requires } from '@/session/requires.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { BLANK_DRAFT, toNewOrder } from '../form/draft.ts'
import { OrderForm } from '../form/order-form.tsx'

export function NewOrderPage(): ReactNode {
  const t = useTranslations()
  return (
    <>
      <PageHeader title={t('newOrder.title')} parent={{ label: t('nav.orders'), href: '/orders' }} />
      <Requires right="orders:write">
        <NewOrderForm />
      </Requires>
    </>
  )
}

function NewOrderForm(): ReactNode {
  const t = useTranslations('newOrder')
  const api = useTRPCClient()
  const router = useRouter()
  // The form stays until the order's page has loaded, and must not be sent again meanwhile.
  const [created, setCreated] = useState(false)
  const { pending, ...entry } = useCheckedForm({
    initialValues: BLANK_DRAFT,
    schema: newOrder,
    toInput: toNewOrder,
    send: (input, once) => api.orders.create.mutate(input, once),
    onDone: ({ id }) => {
      setCreated(true)
      router.replace(orderPath(id))
    },
  })
  return <OrderForm {...entry} pending={pending || created} action={t('create')} addressRequired />
}
