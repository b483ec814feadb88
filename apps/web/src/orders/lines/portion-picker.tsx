import { Box, Button, Card, Group, Input, Text } from '@mantine/core'
import type { FormErrors } from '@mantine/form'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { IN_ROW } from '@/forms/dialog.tsx'
import { FigureField } from '@/forms/fields.tsx'
import { LinePager, LineSearch, useFaultInView, useLinePages } from './line-pages.tsx'
import { chosenUnits, everything, type Offered, portionsOf, type Typed } from './portions.ts'

interface Props {
  lines: Offered[]
  typed: Typed
  onChange: (typed: Typed) => void
  /** The form's, in which a line is known by its place among those sent. */
  errors: FormErrors
  noteOf?: (line: Offered) => string | undefined
  /** More buttons beside "All" and "None". */
  children?: ReactNode
}

export function PortionPicker({ lines, typed, onChange, errors, noteOf, children }: Props): ReactNode {
  const t = useTranslations('order.picker')
  const pages = useLinePages(lines, 6)
  const portions = portionsOf(lines, typed)
  const units = lines.reduce((sum, { most }) => sum + most, 0)
  useFaultInView(pages, errors, (sent) => lines.findIndex(({ id }) => id === portions[sent]?.itemId))

  return (
    <div>
      <Card p={0} tabIndex={-1} data-path="items">
        <Group gap={4} px="sm" py={6} mih={44} bg="var(--surface-muted)">
          <Text fw={500} mr={4}>
            {t('chosen', { chosen: chosenUnits(lines, typed), units })}
          </Text>
          <Group gap={0} mr="auto">
            <Button {...IN_ROW} onClick={() => onChange(everything(lines))}>
              {t('all')}
            </Button>
            <Button {...IN_ROW} onClick={() => onChange({})}>
              {t('none')}
            </Button>
            {children}
          </Group>
          <LineSearch pages={pages} />
        </Group>
        {pages.shown.map((line) => {
          const { id, skuId, name, most } = line
          const sent = portions.findIndex(({ itemId }) => itemId === id)
          const quantity = portions[sent]?.quantity ?? 0
          return (
            <Group
              key={id}
              gap="xs"
              wrap="nowrap"
              px="sm"
              py={5}
              style={{ borderTop: '1px solid var(--hairline)' }}
            >
              <Box flex={1} miw={0}>
                <Text fw={500} truncate>
                  {skuId}
                </Text>
                <Text size="xs" c="dimmed" truncate>
                  {[noteOf?.(line), name].filter(Boolean).join(' · ')}
                </Text>
              </Box>
              <FigureField
                w={84}
                inputMode="numeric"
                placeholder="0"
                data-autofocus={line === lines[0] || undefined}
                aria-label={t('quantityOf', { name: skuId ?? name })}
                data-path={`items.${sent}.quantity`}
                value={typed[id] ?? ''}
                error={!(quantity >= 0 && quantity <= most) && t('range', { most })}
                onFocus={({ currentTarget }) => currentTarget.select()}
                onChange={({ currentTarget }) => onChange({ ...typed, [id]: currentTarget.value })}
              />
              <Text c="dimmed" miw={44} style={{ whiteSpace: 'nowrap' }}>
                {t('most', { most })}
              </Text>
            </Group>
          )
        })}
        <LinePager pages={pages} />
      </Card>
      {errors.items && portions.length === 0 && (
        <Input.Error role="alert" mt={4}>
          {t('nothing')}
        </Input.Error>
      )}
    </div>
  )
}
