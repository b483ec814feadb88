import { Alert, Button, Group, Text } from '@mantine/core'
import { CircleAlert } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { FailedScan } from './look-up-code.ts'

/** Each stays until dismissed, since the user is looking at the goods, not the screen. */
export function FailedScans({
  failedScans,
  onDismiss,
}: {
  failedScans: FailedScan[]
  onDismiss: (failedScan: FailedScan, retry: boolean) => void
}): ReactNode {
  const t = useTranslations()

  return failedScans.map((failedScan, index) => (
    <Alert key={index} color="red" icon={<CircleAlert size={16} />}>
      <Group justify="space-between" gap="xs">
        <Text style={{ overflowWrap: 'anywhere' }}>
          {t(`scan.failedScans.${failedScan.reason}`, { code: failedScan.code })}
        </Text>
        <Group gap={6}>
          <Button variant="default" size="compact-xs" onClick={() => onDismiss(failedScan, true)}>
            {t('states.retry')}
          </Button>
          <Button variant="default" size="compact-xs" onClick={() => onDismiss(failedScan, false)}>
            {t('scan.dismiss')}
          </Button>
        </Group>
      </Group>
    </Alert>
  ))
}
