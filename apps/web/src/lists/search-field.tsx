import { useHotkeys } from '@mantine/hooks'
import { Search } from 'lucide-react'
import { type ReactNode, useRef } from 'react'
import { FilterField } from './filter-field.tsx'
import type { ListState } from './use-list-state.ts'

/** The page's search field. Pressing "/" focuses it. */
export function SearchField({ list, label }: { list: ListState; label: string }): ReactNode {
  const field = useRef<HTMLInputElement>(null)
  useHotkeys([['/', () => field.current?.focus()]])
  return (
    <FilterField
      ref={field}
      label={label}
      value={list.input.q}
      onCommit={list.search}
      leftSection={<Search size={14} />}
      aria-keyshortcuts="/"
      flex="1 1 200px"
      maw={{ xs: 340 }}
    />
  )
}
