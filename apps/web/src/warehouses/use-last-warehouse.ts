import { useState } from 'react'
import { useCaller } from '@/session/caller.tsx'
import { useWarehouses } from './warehouse-field.tsx'

/** The warehouse that this user last chose to work in, if it still exists. This tab's choice goes before another's. */
export function useLastWarehouse(): [code: string | undefined, remember: (code: string) => void] {
  const key = `waybill.warehouse.${useCaller().id}`
  const [code, setCode] = useState(() => sessionStorage.getItem(key) ?? localStorage.getItem(key))
  const warehouses = useWarehouses().data?.data

  function remember(chosen: string): void {
    sessionStorage.setItem(key, chosen)
    localStorage.setItem(key, chosen)
    setCode(chosen)
  }

  const isRemoved = warehouses?.every((each) => each.code !== code)
  return [isRemoved ? undefined : (code ?? undefined), remember]
}
