import { notifications } from '@mantine/notifications'
import { useMutation } from '@tanstack/react-query'
import { useErrorMessage } from './use-error-message.ts'

/** A one-click mutation that reports its result in a toast. Spread the return value on a `Button`. */
export function useButtonMutation(
  send: () => Promise<unknown>,
  successMessage: string,
): { onClick: () => void; loading: boolean } {
  const getErrorMessage = useErrorMessage()
  const { mutate, isPending } = useMutation({
    mutationFn: send,
    onSuccess: () => notifications.show({ message: successMessage }),
    onError: (error) => notifications.show({ color: 'red', message: getErrorMessage(error) }),
  })
  return { onClick: () => mutate(), loading: isPending }
}
