import { Alert, Button, Group, Text } from '@mantine/core'
import { CircleAlert } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Desk } from './desk.ts'
import type { Miss } from './sheet.ts'

/** Each stays until it is dismissed, since whoever scans is looking at the goods. */
export function Misses({
  misses,
  desk,
  onDone,
}: {
  misses: Miss[]
  desk: Desk
  onDone: () => void
}): ReactNode {
  const t = useTranslations()

  function settle(miss: Miss, again: boolean): void {
    desk.dismiss(miss)
    if (again) desk.scan(miss.code)
    onDone()
  }

  return misses.map((miss, index) => (
    <Alert key={index} color="red" icon={<CircleAlert size={16} />}>
      <Group justify="space-between" gap="xs">
        <Text style={{ overflowWrap: 'anywhere' }}>{t(`scan.misses.${miss.why}`, { code: miss.code })}</Text>
        <Group gap={6}>
          <Button variant="default" size="compact-xs" onClick={() => settle(miss, true)}>
            {t('states.retry')}
          </Button>
          <Button variant="default" size="compact-xs" onClick={() => settle(miss, false)}>
            {t('scan.dismiss')}
          </Button>
        </Group>
      </Group>
    </Alert>
  ))
}
