import { Box, Text } from '@mantine/core'
import { type ReactNode, useState } from 'react'

interface Props {
  label: string
  startOpen?: boolean
  /** As while a field in it shows a fault. */
  holdOpen?: boolean
  children: ReactNode
}

/** What few people need, behind a line that opens it. */
export function Folded({ label, startOpen = false, holdOpen = false, children }: Props): ReactNode {
  const [open, setOpen] = useState(startOpen)
  if (holdOpen && !open) setOpen(true)
  return (
    <details open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <Text
        component="summary"
        onClick={(event) => holdOpen && event.preventDefault()}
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
