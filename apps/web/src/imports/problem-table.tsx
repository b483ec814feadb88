import { Card } from '@mantine/core'
import type { ImportResult } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { DataTable } from '@/lists/data-table.tsx'
import { EmptyValue } from '@/ui/values.tsx'

export function ProblemTable({ problems }: Pick<ImportResult, 'problems'>): ReactNode {
  const t = useTranslations('imports.problems')
  return (
    <Card
      role="region"
      aria-label={t('title')}
      tabIndex={0}
      p={0}
      mah={200}
      display="block"
      style={{ overflowY: 'auto' }}
    >
      <DataTable
        rows={problems}
        getRowKey={(problem) => String(problems.indexOf(problem))}
        columns={[
          { header: t('row'), alignRight: true, cell: ({ row }) => row },
          { header: t('column'), cell: ({ column }) => column ?? <EmptyValue /> },
          { header: t('detail'), cell: ({ detail }) => detail },
        ]}
      />
    </Card>
  )
}
