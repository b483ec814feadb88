import { Input, Stack, Text } from '@mantine/core'
import { Dropzone } from '@mantine/dropzone'
import { FileCheck, FileUp } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'

interface Props {
  file: File | null
  /** The columns that the file needs. */
  hint: string
  error: ReactNode
  onChange: (file: File | null) => void
}

export function FileField({ file, hint, error, onChange }: Props): ReactNode {
  const t = useTranslations('imports')
  const Icon = file ? FileCheck : FileUp
  return (
    <Input.Wrapper error={error && (file ? error : t('noFile'))}>
      <Dropzone
        multiple={false}
        mb={error ? 4 : 0}
        data-path="file"
        inputProps={{ 'aria-label': t('file') }}
        onDrop={([dropped]) => onChange(dropped ?? null)}
      >
        <Stack align="center" gap={2} ta="center" py={4}>
          <Icon size={20} />
          <Text fw={500} style={{ overflowWrap: 'anywhere' }}>
            {file?.name ?? t('chooseFile')}
          </Text>
          <Text size="xs" c="dimmed">
            {hint}
          </Text>
        </Stack>
      </Dropzone>
    </Input.Wrapper>
  )
}
