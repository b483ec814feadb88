import { Group, Text } from '@mantine/core'
import Image, { type StaticImageData } from 'next/image'
import type { ReactNode } from 'react'
import icon from '@/app/icon.svg'

export function Logo(): ReactNode {
  return (
    <Group gap={8} wrap="nowrap">
      <Image src={icon as StaticImageData} alt="" width={22} height={22} />
      <Text size="lg" fw={650}>
        Waybill
      </Text>
    </Group>
  )
}
