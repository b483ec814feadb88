import { Box, Combobox, Group, Text, TextInput, type TextInputProps, useCombobox } from '@mantine/core'
import { useDebouncedValue } from '@mantine/hooks'
import { useQuery, useQueryClient } from '@tanstack/react-query'
import { Search } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type KeyboardEvent, type ReactNode, useState } from 'react'
import { type Sku, useTRPC } from '@/api/trpc.ts'
import { KEEP_PREVIOUS_DATA } from '@/lists/use-list-state.ts'
import { Money } from '@/ui/values.tsx'
import { Availability } from './availability.tsx'

interface Props extends TextInputProps {
  label: string
  onPick: (sku: Sku) => void
}

/** Finds a SKU by its code or name. A whole code followed by Enter picks it, as a barcode scanner types it. */
export function SkuSearch({ label, onPick, ...input }: Props): ReactNode {
  const t = useTranslations()
  const trpc = useTRPC()
  const queryClient = useQueryClient()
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

  function pickOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return
    // Enter must not submit the surrounding form.
    event.preventDefault()
    if (combobox.getSelectedOptionIndex() !== -1 || !text.trim()) return
    queryClient
      .fetchQuery(trpc.skus.get.queryOptions({ skuId: text.trim() }))
      .then(pick, () => combobox.selectFirstOption())
  }

  return (
    <Combobox store={combobox} onOptionSubmit={(skuId) => pick(skus.find((sku) => sku.skuId === skuId))}>
      <Combobox.Target withExpandedAttribute>
        <TextInput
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
  )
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
