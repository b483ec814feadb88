import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { Dialog } from '@/forms/dialog.tsx'
import type { ActionFormProps } from '../action-form-props.ts'
import { PaymentForm } from '../payments/payment-form.tsx'
import { ReturnForm } from '../returns/return-form.tsx'
import { ShipForm } from '../shipments/ship-form.tsx'
import { NewEvents } from '../timeline/timeline.tsx'
import { getActionLabelKey } from './action-label.ts'
import { CancelForm } from './cancel-form.tsx'
import { ConfirmActionForm } from './confirm-action-form.tsx'
import { EraseForm } from './erase-form.tsx'
import { HoldForm } from './hold-form.tsx'

const FORMS = {
  ship: ShipForm,
  return: ReturnForm,
  pay: (props) => <PaymentForm action="pay" {...props} />,
  refund: (props) => <PaymentForm action="refund" {...props} />,
  hold: HoldForm,
  cancel: CancelForm,
  complete: (props) => <ConfirmActionForm action="complete" {...props} />,
  release: (props) => <ConfirmActionForm action="release" {...props} />,
  erase: EraseForm,
} satisfies Record<string, (props: ActionFormProps) => ReactNode>

export type DialogAction = keyof typeof FORMS

/** Separate from the buttons, so that input survives when a concurrent change removes a button. */
export function ActionDialog({
  action,
  order,
  close,
}: ActionFormProps & { action: DialogAction | null }): ReactNode {
  const t = useTranslations('order.titles')
  const Form = action && FORMS[action]
  return (
    <Dialog
      opened={action !== null}
      close={close}
      title={action ? t(getActionLabelKey(action, order), { number: String(order.number) }) : ''}
      wide={action === 'ship' || action === 'return'}
    >
      {Form && <Form order={order} close={close} />}
      <NewEvents key={action} order={order} />
    </Dialog>
  )
}
