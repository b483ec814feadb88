import { Alert, Button, Group, Text } from '@mantine/core'
import { CircleAlert } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { FailedScan } from './scan-line.ts'
import type { ScanSession } from './scan-session.ts'

/** Each stays until dismissed, since the user is looking at the goods, not the screen. */
export function FailedScans({
  failedScans,
  session,
  onDone,
}: {
  failedScans: FailedScan[]
  session: ScanSession
  onDone: () => void
}): ReactNode {
  const t = useTranslations()

  function dismiss(failedScan: FailedScan, retry: boolean): void {
    session.dismissFailedScan(failedScan)
    if (retry) session.scan(failedScan.code)
    onDone()
  }

  return failedScans.map((failedScan, index) => (
    <Alert key={index} color="red" icon={<CircleAlert size={16} />}>
      <Group justify="space-between" gap="xs">
        <Text style={{ overflowWrap: 'anywhere' }}>
          {t(`scan.failedScans.${failedScan.reason}`, { code: failedScan.code })}
        </Text>
        <Group gap={6}>
          <Button variant="default" size="compact-xs" onClick={() => dismiss(failedScan, true)}>
            {t('states.retry')}
          </Button>
          <Button variant="default" size="compact-xs" onClick={() => dismiss(failedScan, false)}>
            {t('scan.dismiss')}
          </Button>
        </Group>
      </Group>
    </Alert>
  ))
}
