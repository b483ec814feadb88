import { Alert, Checkbox } from '@mantine/core'
import { TriangleAlert } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { ShipFields } from './use-ship-fields.ts'

/** Orders can share a parcel, so a repeat is allowed. It takes a tick, which a scanner's Enter cannot give. */
export function RepeatedNumbers({ fields }: { fields: ShipFields }): ReactNode {
  const t = useTranslations('bulk')
  if (fields.repeats.size === 0) return null
  return (
    <>
      <Alert color="yellow" icon={<TriangleAlert size={16} />}>
        {t('repeats')}
      </Alert>
      <Checkbox
        label={t('sharesParcel')}
        checked={fields.repeatsAccepted}
        error={fields.errors.sharesParcel}
        onChange={({ currentTarget }) => fields.acceptRepeats(currentTarget.checked)}
      />
    </>
  )
}
