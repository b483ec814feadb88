import { Text } from '@mantine/core'
import { useDebouncedValue } from '@mantine/hooks'
import { Spotlight, spotlight } from '@mantine/spotlight'
import { useQuery, useQueryClient } from '@tanstack/react-query'
import { Search } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useRouter } from 'next/navigation'
import { type KeyboardEvent, type ReactNode, useId, useState } from 'react'
import { KEEP_ROWS } from '@/lists/use-list.ts'
import { type Destination, likeliest } from './destination.ts'
import classes from './palette.module.css'
import { optionId, Results } from './results.tsx'
import { useFind } from './use-find.tsx'
import { usePages } from './use-pages.ts'

export function Palette({ onNavigate }: { onNavigate: () => void }): ReactNode {
  const t = useTranslations('palette')
  return (
    <Spotlight.Root
      attributes={{ content: { 'aria-label': t('title') } }}
      tagsToIgnore={[]}
      overlayProps={{ backgroundOpacity: 0.35, blur: 0 }}
      transitionProps={{ duration: 0 }}
    >
      <Finder onNavigate={onNavigate} />
    </Spotlight.Root>
  )
}

/** Keeps the selection itself: Spotlight's own misses results that arrive later, and tells screen readers nothing. */
function Finder({ onNavigate }: { onNavigate: () => void }): ReactNode {
  const t = useTranslations()
  const router = useRouter()
  const queryClient = useQueryClient()
  const find = useFind()
  const listId = useId()
  const [typed, setTyped] = useState('')
  const [chosen, setChosen] = useState<string>()
  const text = typed.trim()
  const [q] = useDebouncedValue(text, 120)
  const found = useQuery({
    queryKey: ['palette', q],
    queryFn: () => find(q),
    enabled: q !== '',
    ...KEEP_ROWS,
  })
  const searching = text !== '' && (text !== q || found.isPending || found.isPlaceholderData)
  const pages = usePages(text)
  const destinations = [...pages, ...((text && found.data) || [])]
  const picked = destinations.find(({ href }) => href === chosen)
  const selected = picked ?? pages[0] ?? likeliest(destinations)

  function go(destination: Destination | undefined): void {
    if (!destination) return
    spotlight.close()
    onNavigate()
    router.push(destination.href)
  }

  function onKeyDown({ key, nativeEvent }: KeyboardEvent): void {
    if (nativeEvent.isComposing) return
    if (selected && (key === 'ArrowDown' || key === 'ArrowUp')) {
      const index = destinations.indexOf(selected) + (key === 'ArrowDown' ? 1 : -1)
      setChosen(destinations.at(index % destinations.length)?.href)
    }
    if (key !== 'Enter') return
    if (picked || pages.length > 0 || !searching) return go(selected)
    // A scanner presses Enter before any answer is in. A failure shows through the query above.
    queryClient.fetchQuery({ queryKey: ['palette', text], queryFn: () => find(text) }).then(
      (results) => go(likeliest(results)),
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
        aria-label={t('palette.title')}
        aria-expanded={Boolean(selected)}
        aria-controls={listId}
        aria-activedescendant={selected && optionId(selected)}
        placeholder={t('palette.placeholder')}
        leftSection={<Search size={16} />}
        maxLength={199}
        autoComplete="off"
        data-autofocus
        value={typed}
        onChange={({ currentTarget }) => {
          setTyped(currentTarget.value)
          setChosen(undefined)
        }}
        onKeyDown={onKeyDown}
      />
      {selected && <Results id={listId} destinations={destinations} selected={selected} onPick={go} />}
      {(!selected || failed) && (
        <Text role="status" c="dimmed" ta="center" p="lg">
          {t(searching ? 'palette.searching' : failed ? 'states.unreachable' : 'palette.nothing')}
        </Text>
      )}
    </>
  )
}
