import { useSearchParams } from 'next/navigation'
import { useSyncExternalStore } from 'react'
import { decodeSelection } from '@/print-selection.ts'

function subscribeToFragment(onChange: () => void): () => void {
  window.addEventListener('hashchange', onChange)
  return () => window.removeEventListener('hashchange', onChange)
}

/** The orders that the page's URL names. Null when it has lost them. */
export function useSelectedIds(): string[] | null {
  const fragment = useSyncExternalStore(
    subscribeToFragment,
    () => window.location.hash,
    () => '',
  )
  return decodeSelection(useSearchParams(), fragment)
}
