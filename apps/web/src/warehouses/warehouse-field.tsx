import { Select, type SelectProps } from '@mantine/core'
import { useQuery, type UseQueryResult } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import type { ReactNode, Ref } from 'react'
import { type Outputs, useTRPC } from '@/api/trpc.ts'

/** Sorted by fulfillment priority. */
export function useWarehouses(): UseQueryResult<Outputs['warehouses']['list'], unknown> {
  return useQuery(useTRPC().warehouses.list.queryOptions({ size: 100, sort: 'priority' }))
}

export function WarehouseField(props: SelectProps & { ref?: Ref<HTMLInputElement> }): ReactNode {
  const t = useTranslations('stock')
  const choices = useWarehouses().data?.data.map(({ code, name }) => ({
    value: code,
    label: `${code} · ${name}`,
  }))
  return (
    <Select
      data={choices ?? []}
      allowDeselect={false}
      clearButtonProps={{ 'aria-label': t('allWarehouses') }}
      {...props}
    />
  )
}
