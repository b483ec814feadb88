import { Group, Text } from '@mantine/core'
import Image from 'next/image'
import type { ReactNode } from 'react'

/** Next.js serves `app/icon.svg` at this URL. Importing the file would make `ui` depend on `app`. */
export function Logo(): ReactNode {
  return (
    <Group gap={8} wrap="nowrap">
      <Image src="/icon.svg" alt="" width={22} height={22} />
      <Text size="lg" fw={650}>
        Waybill
      </Text>
    </Group>
  )
}
