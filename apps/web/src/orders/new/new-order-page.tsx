'use client'

import { Button, Checkbox, Divider, SimpleGrid, Stack, Textarea, TextInput } from '@mantine/core'
import { newOrder } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import { useRouter } from 'next/navigation'
import { type ReactNode, useState } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { CountryField, CurrencyField, FigureField } from '@/forms/fields.tsx'
import { useCheckedForm } from '@/forms/use-checked-form.ts'
import { orderPath } from '@/paths.ts'
import { Requires } from '@/session/requires.tsx'
import { Columns } from '@/ui/columns.tsx'
import { Failure } from '@/ui/failure.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { Amounts } from '../amounts.tsx'
import { DraftLines } from './draft-lines.tsx'
import { BLANK_DRAFT, draftAmounts, toNewOrder } from './draft.ts'

const ADDRESS_FIELDS = ['name', 'phone', 'address1', 'address2', 'city', 'state', 'zipCode'] as const

export function NewOrderPage(): ReactNode {
  const t = useTranslations()
  return (
    <>
      <PageHeader title={t('newOrder.title')} parent={{ label: t('nav.orders'), href: '/orders' }} />
      <Requires right="orders:write">
        <OrderForm />
      </Requires>
    </>
  )
}

function OrderForm(): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const router = useRouter()
  // The form stays until the order's page has loaded, and must not be sent again meanwhile.
  const [created, setCreated] = useState(false)
  const { form, submit, pending, failure } = useCheckedForm({
    initialValues: BLANK_DRAFT,
    schema: newOrder,
    toInput: toNewOrder,
    send: (input, once) => api.orders.create.mutate(input, once),
    onDone: ({ id }) => {
      setCreated(true)
      router.replace(orderPath(id))
    },
  })

  const summary = (
    <Panel title={t('order.amounts')}>
      <Stack gap="sm">
        <SimpleGrid cols={2} spacing="sm">
          <CurrencyField label={t('orders.fields.currency')} {...form.getInputProps('currency')} />
          {(['discountAmount', 'shippingAmount', 'taxAmount'] as const).map((name) => (
            <FigureField
              key={name}
              label={t(`orders.fields.${name}`)}
              placeholder="0"
              {...form.getInputProps(name)}
            />
          ))}
        </SimpleGrid>
        <Checkbox
          label={t('newOrder.taxIncluded')}
          {...form.getInputProps('taxIncluded', { type: 'checkbox' })}
        />
        <Divider />
        <Amounts order={draftAmounts(form.values)} />
        <Divider />
        <Checkbox
          label={t('newOrder.holdIfShort')}
          {...form.getInputProps('holdIfShort', { type: 'checkbox' })}
        />
        <Failure>{failure}</Failure>
        <Button type="submit" loading={pending || created}>
          {t('newOrder.create')}
        </Button>
      </Stack>
    </Panel>
  )

  return (
    <form onSubmit={submit} noValidate autoComplete="off">
      <Columns side={summary}>
        <DraftLines form={form} />
        <Panel title={t('address.title')}>
          <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
            {ADDRESS_FIELDS.map((name) => (
              <TextInput
                key={name}
                label={t(`address.${name}`)}
                required={!newOrder.shape.shippingAddress.shape[name].safeParse(null).success}
                {...form.getInputProps(`shippingAddress.${name}`)}
              />
            ))}
            <CountryField
              label={t('address.country')}
              required
              {...form.getInputProps('shippingAddress.country')}
            />
          </SimpleGrid>
        </Panel>
        <Panel title={t('orders.details')}>
          <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
            {(['channel', 'externalId', 'customerId', 'email'] as const).map((name) => (
              <TextInput
                key={name}
                label={t(`orders.fields.${name}`)}
                required={name === 'channel'}
                {...form.getInputProps(name)}
              />
            ))}
          </SimpleGrid>
          <Textarea mt="sm" label={t('orders.fields.note')} {...form.getInputProps('note')} />
        </Panel>
      </Columns>
    </form>
  )
}
