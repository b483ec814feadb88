// Thousands of lines are searched and paged in the browser, which has them all.
import { Text, TextInput } from '@mantine/core'
import { Search } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { includesText } from '@/i18n/includes-text.ts'
import { Pager } from '@/lists/pager.tsx'

interface SearchableLine {
  skuId: string | null
  name?: string
}

export interface LinePagination<Line> {
  visible: Line[]
  isPaginated: boolean
  q: string
  search: (q: string) => void
  /** Goes to the page with the line at this index of the unfiltered list. */
  goToLine: (index: number) => void
  pager: Parameters<typeof Pager>[0]
}

export function filterLines<Line extends SearchableLine>(lines: readonly Line[], q: string): Line[] {
  return lines.filter(({ skuId, name }) => includesText(`${skuId ?? ''} ${name ?? ''}`, q))
}

export function useLinePagination<Line extends SearchableLine>(
  lines: readonly Line[],
  size: number,
): LinePagination<Line> {
  const [{ q, requestedPage }, set] = useState({ q: '', requestedPage: 1 })
  const found = filterLines(lines, q)
  const page = Math.max(1, Math.min(requestedPage, Math.ceil(found.length / size)))
  return {
    visible: found.slice((page - 1) * size, page * size),
    isPaginated: lines.length > size || q !== '',
    q,
    search: (text) => set({ q: text, requestedPage: 1 }),
    goToLine: (index) => set({ q: '', requestedPage: Math.floor(index / size) + 1 }),
    pager: { page, size, total: found.length, onPageChange: (number) => set({ q, requestedPage: number }) },
  }
}

/** Goes to the page of the first invalid line. `toListIndex` maps a submitted line's index to the list's. */
export function useGoToFirstError(
  { goToLine }: LinePagination<unknown>,
  errors: Record<string, unknown>,
  toListIndex = (sentIndex: number): number => sentIndex,
): void {
  const invalid = Object.keys(errors).flatMap((path) => /^items\.(\d+)\./.exec(path)?.[1] ?? [])
  const [previous, setPrevious] = useState(invalid)
  if (invalid.join() === previous.join()) return
  setPrevious(invalid)
  // Fixing one error must not change the page while the user is typing.
  if (invalid.some((index) => !previous.includes(index)))
    goToLine(toListIndex(Math.min(...invalid.map(Number))))
}

export function LineSearch({
  pages: { isPaginated, q, search },
}: {
  pages: LinePagination<unknown>
}): ReactNode {
  const t = useTranslations('order')
  return (
    isPaginated && (
      <TextInput
        type="search"
        aria-label={t('findLine')}
        placeholder={t('findLine')}
        leftSection={<Search size={14} />}
        flex="1 1 140px"
        maw={{ xs: 240 }}
        value={q}
        onChange={({ currentTarget }) => search(currentTarget.value)}
        // A barcode scanner ends with Enter, which must not submit the surrounding form.
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
    )
  )
}

export function LinePager({ pages: { isPaginated, pager } }: { pages: LinePagination<unknown> }): ReactNode {
  const t = useTranslations('lists')
  if (!isPaginated) return null
  return pager.total > 0 ? (
    <Pager {...pager} />
  ) : (
    <Text c="dimmed" ta="center" p="lg">
      {t('noMatch')}
    </Text>
  )
}
