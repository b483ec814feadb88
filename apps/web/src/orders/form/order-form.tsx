import {
  Alert,
  Checkbox,
  Divider,
  type SelectProps,
  SimpleGrid,
  Stack,
  Textarea,
  TextInput,
} from '@mantine/core'
import type { UseFormReturnType } from '@mantine/form'
import { newOrder } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import { memo, type ReactNode } from 'react'
import { CountryField, CurrencyField, DecimalField } from '@/forms/fields.tsx'
import { focusNextOnEnter } from '@/forms/focus-field.ts'
import { DraftNotice, FormNotices } from '@/forms/form-notices.tsx'
import { SubmitButton } from '@/forms/submit-button.tsx'
import type { FormSubmission } from '@/forms/use-api-form.ts'
import { Panel } from '@/ui/panel.tsx'
import { TwoColumnLayout } from '@/ui/two-column-layout.tsx'
import { Amounts } from '../amounts.tsx'
import { SINGLE_LINE_FIELDS } from '../optional-fields.ts'
import { DraftLines } from './draft-lines.tsx'
import { computeDraftAmounts, type Draft, hasForeignPrice } from './draft.ts'

const ADDRESS_FIELDS = ['name', 'phone', 'address1', 'address2', 'city', 'state', 'zipCode'] as const

// Memoized, or their hundreds of options would re-render on every keystroke in the form.
const arePropsEqual = (before: SelectProps, after: SelectProps): boolean =>
  before.value === after.value && before.error === after.error && before.label === after.label
const Country = memo(CountryField, arePropsEqual)
const Currency = memo(CurrencyField, arePropsEqual)

interface Props extends FormSubmission {
  form: UseFormReturnType<Draft>
  submitLabel: string
  /** What the notice of a restored draft calls the order. */
  name: string
  /** An imported order may have a partial address, which an edit may leave as it is. */
  addressRequired?: boolean
}

export function OrderForm({
  form,
  submit,
  pending,
  restoredDraft,
  submitLabel,
  name: orderName,
  addressRequired = false,
  ...notices
}: Props): ReactNode {
  const t = useTranslations()
  const { items, currency } = form.values
  const hasForeignPrices = items.some((line) => hasForeignPrice(line, currency))
  const summary = (
    <Panel title={t('order.amounts')}>
      <Stack gap="sm">
        <SimpleGrid cols={2} spacing="sm">
          <Currency label={t('orders.fields.currency')} {...form.getInputProps('currency')} />
          {(['discountAmount', 'shippingAmount', 'taxAmount'] as const).map((name) => (
            <DecimalField
              key={name}
              label={t(`orders.fields.${name}`)}
              placeholder="0"
              {...form.getInputProps(name)}
            />
          ))}
        </SimpleGrid>
        {hasForeignPrices && <Alert color="orange">{t('newOrder.notConverted', { currency })}</Alert>}
        <Checkbox
          label={t('newOrder.taxIncluded')}
          {...form.getInputProps('taxIncluded', { type: 'checkbox' })}
        />
        <Divider />
        <Amounts order={computeDraftAmounts(form.values)} />
        <Divider />
        <Checkbox
          label={t('newOrder.holdIfShort')}
          {...form.getInputProps('holdIfShort', { type: 'checkbox' })}
        />
        <FormNotices {...notices} />
        <SubmitButton loading={pending}>{submitLabel}</SubmitButton>
      </Stack>
    </Panel>
  )

  return (
    <form onSubmit={submit} onKeyDown={focusNextOnEnter} noValidate autoComplete="off">
      <DraftNotice restoredDraft={restoredDraft} name={orderName} />
      <TwoColumnLayout sidebar={summary}>
        <DraftLines form={form} />
        <Panel title={t('address.title')}>
          <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
            {ADDRESS_FIELDS.map((name) => (
              <TextInput
                key={name}
                label={t(`address.${name}`)}
                required={
                  addressRequired && !newOrder.shape.shippingAddress.shape[name].safeParse(null).success
                }
                {...form.getInputProps(`shippingAddress.${name}`)}
              />
            ))}
            <Country
              label={t('address.country')}
              required={addressRequired}
              {...form.getInputProps('shippingAddress.country')}
            />
          </SimpleGrid>
        </Panel>
        <Panel title={t('orders.details')}>
          <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
            {(['channel', 'externalId', ...SINGLE_LINE_FIELDS] as const).map((name) => (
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
      </TwoColumnLayout>
    </form>
  )
}
