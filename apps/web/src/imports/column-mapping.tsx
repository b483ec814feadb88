import { Card, Select, Stack, Text } from '@mantine/core'
import type { ImportPreview } from '@waybill/api/schemas'
import { useFormatter, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Task } from '@/api/trpc.ts'
import { DataTable } from '@/lists/data-table.tsx'
import { assignColumn, FIELDS, findMissingFields, type Mapping, toMapping } from './mapping.ts'

interface Props {
  kind: Task['kind']
  columns: ImportPreview['columns']
  /** Null until the user changes the detected mapping. */
  value: Mapping | null
  /** Limits the height, to keep the rest of the form in view. */
  compact: boolean
  onChange: (mapping: Mapping) => void
}

export function ColumnMapping({ kind, columns, value, compact, onChange }: Props): ReactNode {
  const t = useTranslations('imports.mapping')
  const format = useFormatter()
  const mapping = { ...toMapping(columns), ...value }
  const missing = findMissingFields(kind, mapping).map((field) => t(`fields.${field}`))
  const choices = FIELDS[kind].map((field) => ({ value: field, label: t(`fields.${field}`) }))

  return (
    <Stack gap={6}>
      <Card p={0} mah={compact ? 230 : undefined} display="block" style={{ overflowY: 'auto' }}>
        <DataTable
          rows={columns}
          getRowKey={(column) => String(columns.indexOf(column))}
          columns={[
            {
              header: t('column'),
              cell: ({ header, samples }) => (
                <div style={{ whiteSpace: 'normal', overflowWrap: 'anywhere' }}>
                  <Text fw={500}>{header}</Text>
                  <Text size="xs" c="dimmed" lineClamp={1}>
                    {samples.join(' · ')}
                  </Text>
                </div>
              ),
            },
            {
              header: t('readAs'),
              alignRight: true,
              cell: ({ header }) => (
                <Select
                  size="xs"
                  w={150}
                  ml="auto"
                  aria-label={t('readColumnAs', { header })}
                  placeholder={t('ignored')}
                  searchable
                  clearable
                  data={choices}
                  value={Object.keys(mapping).find((field) => mapping[field] === header) ?? null}
                  onChange={(field) => onChange(assignColumn(mapping, header, field))}
                />
              ),
            },
          ]}
        />
      </Card>
      <Text
        size="xs"
        c={missing.length > 0 ? undefined : 'dimmed'}
        fw={missing.length > 0 ? 500 : undefined}
        aria-live="polite"
      >
        {missing.length > 0 ? t('missing', { fields: format.list(missing) }) : t('remembered')}
      </Text>
    </Stack>
  )
}
