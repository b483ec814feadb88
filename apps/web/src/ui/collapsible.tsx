import { Box, Text } from '@mantine/core'
import { type ReactNode, useState } from 'react'

interface Props {
  label: string
  defaultOpen?: boolean
  /** Prevents closing, for example while a field inside has an error. */
  forceOpen?: boolean
  children: ReactNode
}

/** A section that is collapsed by default, for rarely used fields. */
export function Collapsible({ label, defaultOpen = false, forceOpen = false, children }: Props): ReactNode {
  const [open, setOpen] = useState(defaultOpen)
  if (forceOpen && !open) setOpen(true)
  return (
    <details open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <Text
        component="summary"
        onClick={(event) => forceOpen && event.preventDefault()}
        fw={500}
        w="fit-content"
        className="mantine-focus-auto"
        style={{ cursor: 'pointer' }}
      >
        {label}
      </Text>
      <Box pt="sm">{children}</Box>
    </details>
  )
}
