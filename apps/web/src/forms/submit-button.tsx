import { Button, type ButtonProps } from '@mantine/core'
import type { ComponentProps, ReactNode } from 'react'

/** Mantine disables a button while it is loading, which drops the focus onto the page behind a dialog. */
export function SubmitButton({ loading, ...props }: ButtonProps): ReactNode {
  return (
    <Button
      {...props}
      type="submit"
      loading={loading}
      onClick={(event) => loading && event.preventDefault()}
      renderRoot={(root: ComponentProps<'button'>) => (
        <button {...root} disabled={false} aria-disabled={loading || undefined} />
      )}
    />
  )
}
