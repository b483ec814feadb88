import { Button, Group } from '@mantine/core'
import { useTranslations } from 'next-intl'
import { type ReactNode, useEffect, useState } from 'react'
import { MIN_PAGE_SIZE, PageSizeField } from './page-size.tsx'

interface Props {
  /** Null on the first page. */
  cursor: string | null
  next: string | null
  /** True while `next` still belongs to the previous page. */
  loading: boolean
  onChange: (cursor: string | null, history?: 'replace') => void
  /** How many rows the page has. With none, the list goes back a page. */
  rowCount?: number
  /** Given if the page size can be chosen. */
  pageSize?: { size: number; onChange: (size: number) => void }
}

/** For a list that is newest first, and too long to count. */
export function CursorPager({ cursor, next, loading, onChange, rowCount, pageSize }: Props): ReactNode {
  const t = useTranslations('lists')
  // Cursors only go forward, so earlier ones are remembered. A bookmarked page can only return to the start.
  const [previousCursors, setPreviousCursors] = useState<Record<string, string | null>>({})
  const previous = cursor === null ? null : previousCursors[cursor]
  const isPastEnd = cursor !== null && rowCount === 0 && !loading
  useEffect(() => {
    if (isPastEnd) onChange(previous ?? null, 'replace')
  }, [isPastEnd, onChange, previous])
  if (!cursor && !next && (rowCount ?? 0) <= MIN_PAGE_SIZE) return null

  function goToNext(): void {
    if (!next || loading) return
    setPreviousCursors({ ...previousCursors, [next]: cursor })
    onChange(next)
  }

  return (
    <Group justify="flex-end" gap="xs" px="sm" py={8} style={{ borderTop: '1px solid var(--border-subtle)' }}>
      {pageSize && <PageSizeField {...pageSize} />}
      <Button variant="default" size="xs" disabled={!cursor} onClick={() => onChange(previous ?? null)}>
        {t(previous === undefined ? 'newest' : 'newer')}
      </Button>
      <Button variant="default" size="xs" disabled={!next} onClick={goToNext}>
        {t('older')}
      </Button>
    </Group>
  )
}
