import { notifications } from '@mantine/notifications'
import { useMutation } from '@tanstack/react-query'
import { useExplain } from './use-explain.ts'

/** A change made by one click, with no form to show its outcome. Spread the result on a `Button`. */
export function useStep(
  send: () => Promise<unknown>,
  done: string,
): { onClick: () => void; loading: boolean } {
  const explain = useExplain()
  const { mutate, isPending } = useMutation({
    mutationFn: send,
    onSuccess: () => notifications.show({ message: done }),
    onError: (error) => notifications.show({ color: 'red', message: explain(error) }),
  })
  return { onClick: () => mutate(), loading: isPending }
}
