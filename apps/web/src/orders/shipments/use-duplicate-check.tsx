import { Alert, Checkbox, Stack, Text } from '@mantine/core'
import { newShipment } from '@waybill/api/schemas'
import { TriangleAlert } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type ReactNode, useRef, useState } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { findField } from '@/forms/focus-field.ts'
import type { FormSubmission } from '@/forms/use-api-form.ts'
import { findOrdersShippedWith } from './find-orders-shipped-with.ts'

interface Warning {
  trackingNumber: string
  /** Of the orders whose shipments have it. Null when that could not be found out. */
  orderNumbers: number[] | null
  accepted: boolean
}

/**
 * Holds a submission back while its tracking number is on another shipment, until the user ticks a box. A second Enter
 * does not pass it, since a scanner sends one with each scan.
 */
export function useDuplicateCheck(
  trackingNumber: string,
  { submit, pending }: FormSubmission,
): Pick<FormSubmission, 'submit' | 'pending'> & { warning: ReactNode } {
  const api = useTRPCClient()
  const [checking, setChecking] = useState(false)
  const [lastWarning, setWarning] = useState<Warning>()
  const warning = lastWarning?.trackingNumber === trackingNumber ? lastWarning : undefined
  // Not checked again: after a lost response, a retry would find its own shipment.
  const unusedNumber = useRef('')

  async function checkAndSubmit(form: HTMLFormElement): Promise<void> {
    setChecking(true)
    const orderNumbers = await findOrdersShippedWith(api, trackingNumber).catch(() => null)
    setChecking(false)
    if (orderNumbers?.length !== 0) {
      setWarning((last) => ({
        trackingNumber,
        orderNumbers,
        accepted: last?.trackingNumber === trackingNumber && last.accepted,
      }))
      // Selected, so that the next scan replaces the number instead of adding to it.
      const field = findField(form, 'trackingNumber')
      field?.focus()
      if (field instanceof HTMLInputElement) field.select()
      return
    }
    setWarning(undefined)
    unusedNumber.current = trackingNumber
    // The user may have closed the dialog meanwhile.
    if (form.isConnected) form.requestSubmit()
  }

  return {
    pending: pending || checking,
    submit(event) {
      // The form itself says what is wrong with a number that is empty or too long.
      const isValid = newShipment.shape.trackingNumber.safeParse(trackingNumber).success
      if (!isValid || trackingNumber === unusedNumber.current || warning?.accepted) return submit(event)
      event.preventDefault()
      if (!checking) void checkAndSubmit(event.currentTarget)
    },
    warning: warning && (
      <DuplicateWarning warning={warning} onChange={(accepted) => setWarning({ ...warning, accepted })} />
    ),
  }
}

function DuplicateWarning({
  warning: { trackingNumber, orderNumbers, accepted },
  onChange,
}: {
  warning: Warning
  onChange: (accepted: boolean) => void
}): ReactNode {
  const t = useTranslations('shipments.duplicate')
  const orders = orderNumbers?.map((number) => `#${number}`).join(', ')
  return (
    <Alert color="orange" icon={<TriangleAlert size={16} />}>
      <Stack gap={8}>
        <Text inherit style={{ overflowWrap: 'anywhere' }}>
          {orders ? t('found', { trackingNumber, orders, count: orderNumbers?.length ?? 0 }) : t('unchecked')}
        </Text>
        <Checkbox
          label={t('accept')}
          checked={accepted}
          onChange={({ currentTarget }) => onChange(currentTarget.checked)}
        />
      </Stack>
    </Alert>
  )
}
