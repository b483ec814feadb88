import { Alert, Anchor, Stack, Text } from '@mantine/core'
import { TriangleAlert } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { orderPath } from '@/paths.ts'
import { useFieldNames } from '../field-names.ts'

export function LostRace({ orderId, clashes }: { orderId: string; clashes: string[] }): ReactNode {
  const t = useTranslations('editOrder')
  const nameFields = useFieldNames()
  return (
    <Alert color="orange" icon={<TriangleAlert size={16} />}>
      <Stack gap={6}>
        <Text fw={600}>{t('lostRace')}</Text>
        <Text>{t('kept')}</Text>
        {clashes.length > 0 && <Text fw={500}>{t('overwrites', { fields: nameFields(clashes) })}</Text>}
        <Anchor href={orderPath(orderId)} target="_blank" size="sm" underline="always">
          {t('seeTheirs')}
        </Anchor>
      </Stack>
    </Alert>
  )
}
