'use client'

import { orderPatch, orderStep } from '@waybill/api/schemas'
import { Lock } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useRouter } from 'next/navigation'
import { type ReactNode, useState } from 'react'
import { problemOf } from '@/api/problem.ts'
import { type Order, useTRPCClient } from '@/api/trpc.ts'
import { useCheckedForm } from '@/forms/use-checked-form.ts'
import { orderPath } from '@/paths.ts'
import { Requires } from '@/session/requires.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { allows } from '../allows.ts'
import { LoadedOrder } from '../detail/loaded-order.tsx'
import { OrderForm } from '../form/order-form.tsx'
import { LostRace } from './lost-race.tsx'
import { changesOf, clashesOf, draftOf } from './patch.ts'

export function EditOrderPage(): ReactNode {
  return <LoadedOrder fresh>{(order) => <Editor key={order.id} latest={order} />}</LoadedOrder>
}

function Editor({ latest }: { latest: Order }): ReactNode {
  const t = useTranslations()
  // The edit is of the order as it was on opening. Refetches change nothing here.
  const [order] = useState(latest)
  const number = String(order.number)
  return (
    <>
      <PageHeader
        title={t('editOrder.title', { number })}
        parent={{ label: t('order.title', { number }), href: orderPath(order.id) }}
      />
      <Requires right="orders:write">
        {allows(order, 'update') ? (
          <EditForm order={order} />
        ) : (
          <EmptyState icon={Lock} title={t('editOrder.closed')} advice={t('editOrder.closedAdvice')} />
        )}
      </Requires>
    </>
  )
}

function EditForm({ order }: { order: Order }): ReactNode {
  const t = useTranslations('editOrder')
  const api = useTRPCClient()
  const router = useRouter()
  const { id } = order
  const [start] = useState(() => draftOf(order))
  // The version that the person knows of: the one they started from, or the one they were warned about.
  const [version, setVersion] = useState(order.version)
  const [clashes, setClashes] = useState<string[] | null>(null)
  const [saved, setSaved] = useState(false)

  const { form, submit, pending, failure } = useCheckedForm({
    initialValues: start,
    schema: orderPatch,
    toInput: (draft) => ({ id, version, ...changesOf(start, draft) }),
    send: async (patch, once) => {
      setClashes(null)
      if (Object.keys(patch).every((name) => name in orderStep.shape)) return
      try {
        await api.orders.update.mutate(patch, once)
      } catch (error) {
        if (problemOf(error)?.status !== 412) throw error
        const theirs = await api.orders.get.query({ id })
        setVersion(theirs.version)
        setClashes(clashesOf(patch, changesOf(start, draftOf(theirs))))
        throw error
      }
    },
    onDone: () => {
      setSaved(true)
      router.replace(orderPath(id))
    },
  })

  return (
    <OrderForm
      form={form}
      submit={submit}
      pending={pending || saved}
      failure={failure}
      action={t(clashes ? 'saveAnyway' : 'save')}
      notice={clashes && <LostRace orderId={id} clashes={clashes} />}
    />
  )
}
