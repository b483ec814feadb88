import { Text } from '@mantine/core'
import { useDebouncedValue, useHotkeys } from '@mantine/hooks'
import { Spotlight, spotlight } from '@mantine/spotlight'
import { useQuery, useQueryClient } from '@tanstack/react-query'
import { Search } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useRouter } from 'next/navigation'
import { type KeyboardEvent, type ReactNode, useId, useState } from 'react'
import { KEEP_PREVIOUS_DATA } from '@/lists/use-list-state.ts'
import classes from './command-palette.module.css'
import { getOptionId, ResultList } from './result-list.tsx'
import { findBestMatch, type SearchResult } from './search-result.ts'
import { usePageSearch } from './use-page-search.ts'
import { useRecordSearch } from './use-record-search.tsx'

export function CommandPalette({ onNavigate }: { onNavigate: () => void }): ReactNode {
  const t = useTranslations('commandPalette')
  // Not over another dialog: going to a result would lose what was typed there.
  const toggle = (): void => (document.querySelector('[role=dialog]') ? spotlight.close() : spotlight.open())
  useHotkeys([['mod+K', toggle]], [])
  return (
    <Spotlight.Root
      attributes={{ content: { 'aria-label': t('title') } }}
      shortcut={null}
      overlayProps={{ backgroundOpacity: 0.35, blur: 0 }}
      transitionProps={{ duration: 0 }}
    >
      <PaletteSearch onNavigate={onNavigate} />
    </Spotlight.Root>
  )
}

/** Tracks the selection itself: Spotlight's ignores results that arrive later, and is silent to screen readers. */
function PaletteSearch({ onNavigate }: { onNavigate: () => void }): ReactNode {
  const t = useTranslations()
  const router = useRouter()
  const queryClient = useQueryClient()
  const search = useRecordSearch()
  const listId = useId()
  const [input, setInput] = useState('')
  const [highlightedHref, setHighlightedHref] = useState<string>()
  const text = input.trim()
  const [q] = useDebouncedValue(text, 120)
  const found = useQuery({
    queryKey: ['palette', q],
    queryFn: () => search(q),
    enabled: q !== '',
    ...KEEP_PREVIOUS_DATA,
  })
  const searching = text !== '' && (text !== q || found.isPending || found.isPlaceholderData)
  const pages = usePageSearch(text)
  const results = [...pages, ...((text && found.data) || [])]
  const highlighted = results.find(({ href }) => href === highlightedHref)
  const selected = highlighted ?? pages[0] ?? findBestMatch(results)

  function navigate(result: SearchResult | undefined): void {
    if (!result) return
    spotlight.close()
    onNavigate()
    router.push(result.href)
  }

  function onKeyDown({ key, nativeEvent }: KeyboardEvent): void {
    if (nativeEvent.isComposing) return
    if (selected && (key === 'ArrowDown' || key === 'ArrowUp')) {
      const index = results.indexOf(selected) + (key === 'ArrowDown' ? 1 : -1)
      setHighlightedHref(results.at(index % results.length)?.href)
    }
    if (key !== 'Enter') return
    if (highlighted || pages.length > 0 || !searching) return navigate(selected)
    // A scanner presses Enter before any response arrives. The query above displays any error.
    queryClient.fetchQuery({ queryKey: ['palette', text], queryFn: () => search(text) }).then(
      (fetched) => navigate(findBestMatch(fetched)),
      () => {},
    )
  }

  const failed = text !== '' && found.isError
  return (
    <>
      <Spotlight.Search
        size="md"
        className={classes.search}
        role="combobox"
        aria-label={t('commandPalette.title')}
        aria-expanded={Boolean(selected)}
        aria-controls={listId}
        aria-activedescendant={selected && getOptionId(selected)}
        placeholder={t('commandPalette.placeholder')}
        leftSection={<Search size={16} />}
        maxLength={199}
        autoComplete="off"
        data-autofocus
        value={input}
        onChange={({ currentTarget }) => {
          setInput(currentTarget.value)
          setHighlightedHref(undefined)
        }}
        onKeyDown={onKeyDown}
      />
      {selected && <ResultList id={listId} results={results} selected={selected} onPick={navigate} />}
      {(!selected || failed) && (
        <Text role="status" c="dimmed" ta="center" p="lg">
          {t(
            searching
              ? 'commandPalette.searching'
              : failed
                ? 'states.unreachable'
                : 'commandPalette.noResults',
          )}
        </Text>
      )}
    </>
  )
}
