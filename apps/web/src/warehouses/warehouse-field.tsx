import { Select, type SelectProps } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'

export function WarehouseField(props: SelectProps): ReactNode {
  const { data } = useQuery(useTRPC().warehouses.list.queryOptions({ size: 100, sort: 'priority' }))
  const choices = data?.data.map(({ code, name }) => ({ value: code, label: `${code} · ${name}` }))
  return <Select data={choices ?? []} allowDeselect={false} {...props} />
}
