import { Box, Combobox, Group, Text, TextInput, type TextInputProps, useCombobox } from '@mantine/core'
import { useDebouncedValue } from '@mantine/hooks'
import { useQuery } from '@tanstack/react-query'
import { Search } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type KeyboardEvent, type ReactNode, type RefObject, useRef, useState } from 'react'
import { type Sku, useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { KEEP_PREVIOUS_DATA } from '@/lists/use-list-state.ts'
import { FailedScans } from '@/scanner/failed-scans.tsx'
import { type FailedScan, lookUpCode } from '@/scanner/look-up-code.ts'
import { useScanner } from '@/scanner/use-scanner.ts'
import { Money } from '@/ui/values.tsx'
import { Availability } from './availability.tsx'

interface Props extends TextInputProps {
  label: string
  onPick: (sku: Sku) => void
  /** For a page's main field: it also takes what is scanned while the focus is elsewhere. */
  takesAllScans?: boolean
}

/** Finds a SKU by its code or name. A whole code or barcode followed by Enter picks it, as a scanner types it. */
export function SkuSearch({ label, onPick, takesAllScans, ...input }: Props): ReactNode {
  const t = useTranslations()
  const trpc = useTRPC()
  const api = useTRPCClient()
  const field = useRef<HTMLInputElement>(null)
  const scans = useRef(Promise.resolve())
  const [failedScans, setFailedScans] = useState<FailedScan[]>([])
  const combobox = useCombobox({ onDropdownClose: () => combobox.resetSelectedOption() })
  const [text, setText] = useState('')
  const [q] = useDebouncedValue(text.trim(), 150)
  const found = useQuery(trpc.skus.list.queryOptions({ q, size: 8, sort: 'skuId' }, KEEP_PREVIOUS_DATA))
  const skus = found.data?.data ?? []

  function pick(sku: Sku | undefined): void {
    if (!sku) return
    onPick(sku)
    setText('')
    combobox.closeDropdown()
  }

  async function findSku(code: string): Promise<Sku | FailedScan> {
    const found = await lookUpCode(api, code)
    if ('reason' in found) return found
    return api.skus.get.query({ skuId: found.skuId }).catch(() => ({ code, reason: 'unreachable' }))
  }

  /** Scans apply in order, however their responses arrive. */
  function scan(code: string, onUnknown?: () => boolean): void {
    const lookup = findSku(code)
    scans.current = scans.current.then(async () => {
      const result = await lookup
      if (!('reason' in result)) onPick(result)
      else if (result.reason === 'unreachable' || !onUnknown?.()) setFailedScans((all) => [...all, result])
    })
  }

  function dismiss(failedScan: FailedScan, retry: boolean): void {
    setFailedScans((all) => all.filter((each) => each !== failedScan))
    if (retry) scan(failedScan.code)
    field.current?.focus()
  }

  function pickOnEnter(event: KeyboardEvent): void {
    const code = text.trim()
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return
    // With nothing typed, Enter is the surrounding form's.
    if (combobox.getSelectedOptionIndex() !== -1 || !code) return
    event.preventDefault()
    const hadMatches = q === code && !found.isPlaceholderData && skus.length > 0
    // Emptied at once, for the next scan.
    setText('')
    combobox.closeDropdown()
    scan(code, () => {
      if (!hadMatches || field.current?.value) return false
      // It was a search rather than a code, so its matches come back.
      setText(code)
      combobox.openDropdown()
      return true
    })
  }

  return (
    <>
      <Combobox store={combobox} onOptionSubmit={(skuId) => pick(skus.find((sku) => sku.skuId === skuId))}>
        <Combobox.Target withExpandedAttribute>
          <TextInput
            ref={field}
            aria-label={label}
            placeholder={label}
            leftSection={<Search size={14} />}
            maxLength={200}
            {...input}
            value={text}
            onChange={({ currentTarget }) => {
              setText(currentTarget.value)
              combobox.resetSelectedOption()
              combobox.openDropdown()
            }}
            onKeyDown={pickOnEnter}
            onClick={() => combobox.openDropdown()}
            onBlur={() => combobox.closeDropdown()}
          />
        </Combobox.Target>
        <Combobox.Dropdown>
          <Combobox.Options aria-label={label}>
            {skus.map((sku) => (
              <Combobox.Option key={sku.skuId} value={sku.skuId}>
                <SkuOption sku={sku} />
              </Combobox.Option>
            ))}
            {skus.length === 0 && (
              <Combobox.Empty>
                {t(found.isError ? 'states.failed' : found.isPending ? 'states.loading' : 'stock.noSuchSku')}
              </Combobox.Empty>
            )}
          </Combobox.Options>
        </Combobox.Dropdown>
      </Combobox>
      <FailedScans failedScans={failedScans} onDismiss={dismiss} />
      {takesAllScans && <ScanListener field={field} onScan={scan} />}
    </>
  )
}

function ScanListener({
  field,
  onScan,
}: {
  field: RefObject<HTMLInputElement | null>
  onScan: (code: string) => void
}): ReactNode {
  useScanner(field, onScan)
  return null
}

function SkuOption({ sku: { skuId, name, price, currency } }: { sku: Sku }): ReactNode {
  return (
    <Group wrap="nowrap" align="flex-end">
      <Box flex={1} miw={0}>
        <Text fw={500} truncate>
          {skuId}
        </Text>
        <Text size="xs" opacity={0.75} truncate>
          {name}
        </Text>
      </Box>
      <Box ta="right">
        {price && currency && <Money amount={price} currency={currency} />}
        <Text size="xs" opacity={0.75}>
          <Availability skuId={skuId} />
        </Text>
      </Box>
    </Group>
  )
}
