import { type ReactNode, useEffect, useRef, useState } from 'react'
import { Snippet } from '@/ui/snippet.tsx'
import { useUnsavedChanges } from './unsaved-changes.ts'

/** A key, secret or link that is shown only once. Until it is copied, the dialog asks before it closes. */
export function SecretSnippet({
  label,
  autoFocus,
  children,
}: {
  label: string
  autoFocus?: boolean
  children: string
}): ReactNode {
  const [copied, setCopied] = useState(false)
  const ref = useRef<HTMLDivElement>(null)
  useUnsavedChanges(!copied, 'secret')
  // So that one Enter too many copies the secret, instead of closing its dialog.
  useEffect(() => {
    if (autoFocus) (ref.current?.querySelector('button') ?? ref.current)?.focus()
  }, [autoFocus])
  return (
    <div ref={ref} tabIndex={-1}>
      <Snippet label={label} onCopy={() => setCopied(true)}>
        {children}
      </Snippet>
    </div>
  )
}
