// Thousands of lines are searched and paged in the browser, which has them all.
import { Text, TextInput } from '@mantine/core'
import { Search } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { Pager } from '@/lists/pager.tsx'

interface Named {
  skuId: string | null
  name?: string
}

export interface LinePages<Line> {
  shown: Line[]
  isLong: boolean
  q: string
  search: (q: string) => void
  /** Turns to the line at this place in the whole list. */
  reveal: (index: number) => void
  pager: Parameters<typeof Pager>[0]
}

export function matching<Line extends Named>(lines: readonly Line[], q: string): Line[] {
  const wanted = q.trim().toLowerCase()
  return lines.filter(({ skuId, name }) => `${skuId ?? ''} ${name ?? ''}`.toLowerCase().includes(wanted))
}

export function useLinePages<Line extends Named>(lines: readonly Line[], size: number): LinePages<Line> {
  const [{ q, turnedTo }, set] = useState({ q: '', turnedTo: 1 })
  const found = matching(lines, q)
  const page = Math.max(1, Math.min(turnedTo, Math.ceil(found.length / size)))
  return {
    shown: found.slice((page - 1) * size, page * size),
    isLong: lines.length > size || q !== '',
    q,
    search: (text) => set({ q: text, turnedTo: 1 }),
    reveal: (index) => set({ q: '', turnedTo: Math.floor(index / size) + 1 }),
    pager: { page, size, total: found.length, onPage: (number) => set({ q, turnedTo: number }) },
  }
}

/** When a form is refused, turns to its first faulty line. `placeOf` maps a sent line's index to the list's. */
export function useFaultInView(
  { reveal }: LinePages<unknown>,
  errors: Record<string, unknown>,
  placeOf = (sent: number): number => sent,
): void {
  const faulty = Object.keys(errors).flatMap((path) => /^items\.(\d+)\./.exec(path)?.[1] ?? [])
  const [known, setKnown] = useState(faulty)
  if (faulty.join() === known.join()) return
  setKnown(faulty)
  // Mending one fault must not turn the page away from the field being typed in.
  if (faulty.some((index) => !known.includes(index))) reveal(placeOf(Math.min(...faulty.map(Number))))
}

export function LineSearch({ pages: { isLong, q, search } }: { pages: LinePages<unknown> }): ReactNode {
  const t = useTranslations('order')
  return (
    isLong && (
      <TextInput
        type="search"
        aria-label={t('findLine')}
        placeholder={t('findLine')}
        leftSection={<Search size={14} />}
        flex="1 1 140px"
        maw={{ xs: 240 }}
        value={q}
        onChange={({ currentTarget }) => search(currentTarget.value)}
        // A barcode scanner ends with Enter, which must not send the surrounding form.
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
    )
  )
}

export function LinePager({ pages: { isLong, pager } }: { pages: LinePages<unknown> }): ReactNode {
  const t = useTranslations('lists')
  if (!isLong) return null
  return pager.total > 0 ? (
    <Pager {...pager} />
  ) : (
    <Text c="dimmed" ta="center" p="lg">
      {t('noMatch')}
    </Text>
  )
}
