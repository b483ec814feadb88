import { Flex, Stack } from '@mantine/core'
import type { ReactNode } from 'react'

/** A main column and a narrow one, which goes below it on a small screen. */
export function TwoColumnLayout({
  sidebar,
  children,
}: {
  sidebar: ReactNode
  children: ReactNode
}): ReactNode {
  return (
    <Flex gap="md" direction={{ base: 'column', lg: 'row' }}>
      <Stack flex={1} miw={0}>
        {children}
      </Stack>
      <Stack w={{ lg: 310 }}>{sidebar}</Stack>
    </Flex>
  )
}
