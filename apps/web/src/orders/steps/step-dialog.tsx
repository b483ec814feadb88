import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { Dialog } from '@/forms/dialog.tsx'
import { PaymentForm } from '../payments/payment-form.tsx'
import { ReturnForm } from '../returns/return-form.tsx'
import { ShipForm } from '../shipments/ship-form.tsx'
import { EraseForm } from './erase-form.tsx'
import { PlainStepForm } from './plain-step-form.tsx'
import { ReasonForm } from './reason-form.tsx'
import type { StepProps } from './step-props.ts'

const FORMS = {
  ship: ShipForm,
  return: ReturnForm,
  pay: (props) => <PaymentForm step="pay" {...props} />,
  refund: (props) => <PaymentForm step="refund" {...props} />,
  hold: (props) => <ReasonForm step="hold" {...props} />,
  cancel: (props) => <ReasonForm step="cancel" {...props} />,
  complete: (props) => <PlainStepForm step="complete" {...props} />,
  release: (props) => <PlainStepForm step="release" {...props} />,
  erase: EraseForm,
} satisfies Record<string, (props: StepProps) => ReactNode>

export type Step = keyof typeof FORMS

/** Apart from the buttons, so that what was typed stays when someone else's change takes a button away. */
export function StepDialog({ step, order, close }: StepProps & { step: Step | null }): ReactNode {
  const t = useTranslations('order.titles')
  const Form = step && FORMS[step]
  return (
    <Dialog
      opened={step !== null}
      close={close}
      title={step ? t(step, { number: String(order.number) }) : ''}
      wide={step === 'ship' || step === 'return'}
    >
      {Form && <Form order={order} close={close} />}
    </Dialog>
  )
}
