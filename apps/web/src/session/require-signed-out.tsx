import { Button, Stack } from '@mantine/core'
import { useMutation, useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { ErrorAlert } from '@/ui/error-alert.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { AuthLayout } from './auth-layout.tsx'
import { HOME_PATH } from './return-path.ts'
import { endSession, fetchSignedInUser } from './sign-in.ts'

interface Props {
  /** What the link is for. */
  purpose: string
  /** True once the page has begun its own sign-in, which needs no question. */
  redirecting: boolean
  children: ReactNode
}

/** For a one-time link, which ends in a sign-in. Whoever is signed in already is asked first. */
export function RequireSignedOut({ purpose, redirecting, children }: Props): ReactNode {
  const t = useTranslations()
  const query = useQuery({ queryKey: ['signed-in-user'], queryFn: fetchSignedInUser, enabled: !redirecting })
  const signOut = useMutation({ mutationFn: endSession, onSuccess: () => query.refetch() })

  return (
    <QueryBoundary query={query}>
      {(user) =>
        user === null ? (
          children
        ) : (
          <AuthLayout
            title={t('signedIn.title')}
            subtitle={t('signedIn.description', { name: user.name, email: user.email, purpose })}
          >
            <Stack gap="xs">
              {signOut.isError && <ErrorAlert>{t('states.unreachable')}</ErrorAlert>}
              <Button loading={signOut.isPending} onClick={() => signOut.mutate()}>
                {t('signedIn.continue')}
              </Button>
              <Button component={Link} href={HOME_PATH} variant="default">
                {t('signedIn.stay')}
              </Button>
            </Stack>
          </AuthLayout>
        )
      }
    </QueryBoundary>
  )
}
