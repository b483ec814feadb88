import { Button, Group } from '@mantine/core'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'

interface Props {
  /** Null on the first page. */
  cursor: string | null
  next: string | null
  /** While `next` is still that of the page before. */
  busy: boolean
  onTurn: (cursor: string | null) => void
}

/** For a list that is newest first, and too long to count. */
export function CursorPager({ cursor, next, busy, onTurn }: Props): ReactNode {
  const t = useTranslations('lists')
  // A cursor leads only onward, so the way back is remembered. From a bookmark there is none but to the start.
  const [cameFrom, setCameFrom] = useState<Record<string, string | null>>({})
  if (!cursor && !next) return null
  const previous = cursor === null ? null : cameFrom[cursor]

  function turnOn(): void {
    if (!next || busy) return
    setCameFrom({ ...cameFrom, [next]: cursor })
    onTurn(next)
  }

  return (
    <Group justify="flex-end" gap="xs" px="sm" py={8} style={{ borderTop: '1px solid var(--hairline)' }}>
      <Button variant="default" size="xs" disabled={!cursor} onClick={() => onTurn(previous ?? null)}>
        {t(previous === undefined ? 'newest' : 'newer')}
      </Button>
      <Button variant="default" size="xs" disabled={!next} onClick={turnOn}>
        {t('older')}
      </Button>
    </Group>
  )
}
