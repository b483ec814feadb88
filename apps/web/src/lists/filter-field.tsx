import { TextInput, type TextInputProps } from '@mantine/core'
import { useDebouncedCallback } from '@mantine/hooks'
import { type ReactNode, type Ref, useState } from 'react'

interface Props extends Omit<TextInputProps, 'value' | 'onChange'> {
  label: string
  value: string
  onCommit: (value: string) => void
  ref?: Ref<HTMLInputElement>
}

/** A text filter that applies when the typing pauses. */
export function FilterField({ label, value, onCommit, ...input }: Props): ReactNode {
  const [draft, setDraft] = useState<string | null>(null)
  const commit = useDebouncedCallback((text: string) => {
    onCommit(text)
    setDraft(null)
  }, 250)

  return (
    <TextInput
      type="search"
      aria-label={label}
      placeholder={label}
      maxLength={200}
      {...input}
      value={draft ?? value}
      onBlur={() => commit.flush()}
      onChange={({ currentTarget }) => {
        setDraft(currentTarget.value)
        commit(currentTarget.value)
      }}
    />
  )
}
