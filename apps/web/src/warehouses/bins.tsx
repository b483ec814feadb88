import { Group, TextInput } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { binCode } from '@waybill/api/schemas'
import { Grid2x2, Plus } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { z } from 'zod'
import { type Outputs, useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { ConfirmForm } from '@/forms/confirm-form.tsx'
import { DialogButton, DialogForm, INLINE_BUTTON_PROPS } from '@/forms/dialog.tsx'
import { trimToNull } from '@/forms/parse-input.ts'
import { useApiForm } from '@/forms/use-api-form.ts'
import type { Column } from '@/lists/data-table.tsx'
import { PagedTable } from '@/lists/paged-table.tsx'
import { SearchField } from '@/lists/search-field.tsx'
import { KEEP_PREVIOUS_DATA, useListState } from '@/lists/use-list-state.ts'
import { useCan } from '@/session/caller.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { Panel } from '@/ui/panel.tsx'
import { EmptyValue, TruncatedText } from '@/ui/values.tsx'

export function Bins({ warehouse }: { warehouse: string }): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const canWrite = useCan()('stock:write')
  const list = useListState('code')
  const query = useQuery(
    useTRPC().locations.list.queryOptions({ ...list.input, warehouse }, KEEP_PREVIOUS_DATA),
  )
  const columns: Column<Outputs['locations']['get']>[] = [
    { header: t('warehouses.code'), sort: 'code', cell: ({ code }) => code },
    {
      header: t('bins.name'),
      cell: ({ name }) => (name ? <TruncatedText>{name}</TruncatedText> : <EmptyValue />),
    },
  ]
  const controls = (
    <Group gap="xs" wrap="nowrap">
      <SearchField list={list} label={t('bins.search')} />
      {canWrite && (
        <DialogButton label={t('bins.add')} flex="none" leftSection={<Plus size={15} />}>
          {(close) => <BinForm warehouse={warehouse} close={close} />}
        </DialogButton>
      )}
    </Group>
  )

  return (
    <Panel title={t('bins.title')} aside={controls} flush>
      <PagedTable
        list={list}
        query={query}
        columns={columns}
        getRowKey={({ code }) => code}
        renderActions={
          canWrite &&
          (({ code }) => (
            <DialogButton
              {...INLINE_BUTTON_PROPS}
              label={t('controls.remove')}
              title={t('bins.removeTitle', { code })}
            >
              {(close) => (
                <ConfirmForm
                  submitLabel={t('controls.remove')}
                  warning={t('bins.removeWarning')}
                  send={(idempotency) =>
                    api.locations.delete.mutate({ warehouse, location: code }, idempotency)
                  }
                  close={close}
                />
              )}
            </DialogButton>
          ))
        }
        empty={
          <EmptyState icon={Grid2x2} title={t('bins.emptyTitle')} description={t('bins.emptyDescription')} />
        }
      />
    </Panel>
  )
}

function BinForm({ warehouse, close }: { warehouse: string; close: () => void }): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const { form, ...submission } = useApiForm({
    initialValues: { code: '', name: '' },
    schema: z.object({ code: binCode, name: z.string().nullable() }),
    toInput: ({ code, name }) => ({ code: code.trim(), name: trimToNull(name) }),
    send: (input, idempotency) => api.locations.create.mutate({ ...input, warehouse }, idempotency),
    onSuccess: close,
  })
  return (
    <DialogForm {...submission} submitLabel={t('controls.save')} close={close}>
      <TextInput
        label={t('warehouses.code')}
        description={t('bins.codeHint')}
        autoComplete="off"
        data-autofocus
        {...form.getInputProps('code')}
      />
      <TextInput label={t('bins.name')} {...form.getInputProps('name')} />
    </DialogForm>
  )
}
