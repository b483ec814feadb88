import { Box, Button, Card, Group, Input, Text } from '@mantine/core'
import type { FormErrors } from '@mantine/form'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { INLINE_BUTTON_PROPS } from '@/forms/dialog.tsx'
import { DecimalField } from '@/forms/fields.tsx'
import { isEqual } from '@/forms/merge.ts'
import { useUnsavedChanges } from '@/forms/unsaved-changes.ts'
import { LinePager, LineSearch, useGoToFirstError, useLinePagination } from './line-pagination.tsx'
import {
  countSelectedUnits,
  type QuantityInputs,
  type SelectableLine,
  selectAllUnits,
  toLineQuantities,
} from './line-quantities.ts'

interface Props {
  lines: SelectableLine[]
  quantities: QuantityInputs
  onChange: (quantities: QuantityInputs) => void
  /** The form's errors, which identify a line by its index among those submitted. */
  errors: FormErrors
  getNote?: (line: SelectableLine) => string | undefined
  /** More buttons beside "All" and "None". */
  children?: ReactNode
}

export function QuantityPicker({ lines, quantities, onChange, errors, getNote, children }: Props): ReactNode {
  const t = useTranslations('order.picker')
  const [initialQuantities] = useState(quantities)
  useUnsavedChanges(!isEqual(quantities, initialQuantities))
  const pages = useLinePagination(lines, 6)
  const selected = toLineQuantities(lines, quantities)
  const units = lines.reduce((sum, { max }) => sum + max, 0)
  useGoToFirstError(pages, errors, (sentIndex) =>
    lines.findIndex(({ id }) => id === selected[sentIndex]?.itemId),
  )

  return (
    <div>
      <Card p={0} tabIndex={-1} data-path="items">
        <Group gap={4} px="sm" py={6} mih={44} bg="var(--surface-muted)">
          <Text fw={500} mr={4}>
            {t('selected', { selected: countSelectedUnits(lines, quantities), units })}
          </Text>
          <Group gap={0} mr="auto">
            <Button {...INLINE_BUTTON_PROPS} onClick={() => onChange(selectAllUnits(lines))}>
              {t('all')}
            </Button>
            <Button {...INLINE_BUTTON_PROPS} onClick={() => onChange({})}>
              {t('none')}
            </Button>
            {children}
          </Group>
          <LineSearch pages={pages} />
        </Group>
        {pages.visible.map((line) => {
          const { id, skuId, name, max } = line
          const sentIndex = selected.findIndex(({ itemId }) => itemId === id)
          const quantity = selected[sentIndex]?.quantity ?? 0
          return (
            <Group
              key={id}
              gap="xs"
              wrap="nowrap"
              px="sm"
              py={5}
              style={{ borderTop: '1px solid var(--border-subtle)' }}
            >
              <Box flex={1} miw={0}>
                <Text fw={500} truncate>
                  {skuId}
                </Text>
                <Text size="xs" c="dimmed" truncate>
                  {[getNote?.(line), name].filter(Boolean).join(' · ')}
                </Text>
              </Box>
              <DecimalField
                w={84}
                inputMode="numeric"
                placeholder="0"
                data-autofocus={line === lines[0] || undefined}
                aria-label={t('quantityLabel', { name: skuId ?? name })}
                data-path={`items.${sentIndex}.quantity`}
                value={quantities[id] ?? ''}
                error={!(quantity >= 0 && quantity <= max) && t('range', { max })}
                onFocus={({ currentTarget }) => currentTarget.select()}
                onChange={({ currentTarget }) => onChange({ ...quantities, [id]: currentTarget.value })}
              />
              <Text c="dimmed" miw={44} style={{ whiteSpace: 'nowrap' }}>
                {t('max', { max })}
              </Text>
            </Group>
          )
        })}
        <LinePager pages={pages} />
      </Card>
      {errors.items && selected.length === 0 && (
        <Input.Error role="alert" mt={4}>
          {t('required')}
        </Input.Error>
      )}
    </div>
  )
}
