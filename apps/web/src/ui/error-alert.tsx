import { Alert } from '@mantine/core'
import { CircleAlert } from 'lucide-react'
import type { ReactNode } from 'react'

export function ErrorAlert({ children }: { children: string | undefined }): ReactNode {
  return (
    children && (
      <Alert color="red" icon={<CircleAlert size={16} />}>
        {children}
      </Alert>
    )
  )
}
