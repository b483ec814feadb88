import { ChevronRight } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import classes from './compare.module.css'

/** Its content is drawn only while it is open, since a body can be long. */
export function Fold({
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
    <details className={classes.fold} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary title={title}>
        <ChevronRight size={13} />
        {summary}
      </summary>
      {isOpen && children}
    </details>
  )
}
