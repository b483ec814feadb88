import { Alert, Anchor, Stack, Text } from '@mantine/core'
import { TriangleAlert } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { getOrderPath } from '@/paths.ts'
import { useFieldListFormatter } from '../use-field-list-formatter.ts'

export function EditConflictAlert({
  orderId,
  conflicts,
}: {
  orderId: string
  conflicts: string[]
}): ReactNode {
  const t = useTranslations('editOrder')
  const formatFieldList = useFieldListFormatter()
  return (
    <Alert color="orange" icon={<TriangleAlert size={16} />}>
      <Stack gap={6}>
        <Text fw={600}>{t('conflict')}</Text>
        <Text>{t('editsKept')}</Text>
        {conflicts.length > 0 && (
          <Text fw={500}>{t('overwrites', { fields: formatFieldList(conflicts) })}</Text>
        )}
        <Anchor href={getOrderPath(orderId)} target="_blank" size="sm" underline="always">
          {t('viewLatest')}
        </Anchor>
      </Stack>
    </Alert>
  )
}
