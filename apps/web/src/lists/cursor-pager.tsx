import { Button, Group } from '@mantine/core'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'

interface Props {
  /** Null on the first page. */
  cursor: string | null
  next: string | null
  /** True while `next` still belongs to the previous page. */
  loading: boolean
  onChange: (cursor: string | null) => void
}

/** For a list that is newest first, and too long to count. */
export function CursorPager({ cursor, next, loading, onChange }: Props): ReactNode {
  const t = useTranslations('lists')
  // Cursors only go forward, so earlier ones are remembered. A bookmarked page can only return to the start.
  const [previousCursors, setPreviousCursors] = useState<Record<string, string | null>>({})
  if (!cursor && !next) return null
  const previous = cursor === null ? null : previousCursors[cursor]

  function goToNext(): void {
    if (!next || loading) return
    setPreviousCursors({ ...previousCursors, [next]: cursor })
    onChange(next)
  }

  return (
    <Group justify="flex-end" gap="xs" px="sm" py={8} style={{ borderTop: '1px solid var(--border-subtle)' }}>
      <Button variant="default" size="xs" disabled={!cursor} onClick={() => onChange(previous ?? null)}>
        {t(previous === undefined ? 'newest' : 'newer')}
      </Button>
      <Button variant="default" size="xs" disabled={!next} onClick={goToNext}>
        {t('older')}
      </Button>
    </Group>
  )
}
