import { ChevronRight } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import classes from './compare.module.css'

/** Renders its content only while open, since a response body can be long. */
export function LazyCollapsible({
  summary,
  title,
  children,
}: {
  summary: ReactNode
  title?: string
  children: ReactNode
}): ReactNode {
  const [isOpen, setOpen] = useState(false)
  return (
    <details className={classes.collapsible} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary title={title}>
        <ChevronRight size={13} />
        {summary}
      </summary>
      {isOpen && children}
    </details>
  )
}
