import { ActionIcon, Code, Group } from '@mantine/core'
import { useClipboard } from '@mantine/hooks'
import { Check, Copy } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'

interface Props {
  label: string
  onCopy?: () => void
  children: string
}

/** Text to copy. One click selects all of it too, since a page on plain HTTP has no clipboard. */
export function Snippet({ label, onCopy, children }: Props): ReactNode {
  const t = useTranslations('controls')
  const { copy, copied } = useClipboard()
  return (
    <Group role="group" aria-label={label} gap={6} align="flex-start" wrap="nowrap" onCopy={onCopy}>
      <Code block flex={1} style={{ whiteSpace: 'pre-wrap', wordBreak: 'break-all', userSelect: 'all' }}>
        {children}
      </Code>
      {window.isSecureContext && (
        <ActionIcon
          variant="default"
          mt={5}
          aria-label={t(copied ? 'copied' : 'copy')}
          onClick={() => {
            copy(children)
            onCopy?.()
          }}
        >
          {copied ? <Check size={14} /> : <Copy size={14} />}
        </ActionIcon>
      )}
    </Group>
  )
}
