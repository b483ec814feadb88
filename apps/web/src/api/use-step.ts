import { notifications } from '@mantine/notifications'
import { useMutation } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import { problemOf } from './problem.ts'

/** A change made by one click, with no form to show its outcome. Spread the result on a `Button`. */
export function useStep(
  send: () => Promise<unknown>,
  done: string,
): { onClick: () => void; loading: boolean } {
  const t = useTranslations('states')
  const { mutate, isPending } = useMutation({
    mutationFn: send,
    onSuccess: () => notifications.show({ message: done }),
    onError: (error) =>
      notifications.show({ color: 'red', message: problemOf(error)?.detail ?? t('unreachable') }),
  })
  return { onClick: () => mutate(), loading: isPending }
}
