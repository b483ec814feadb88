import { createContext, use, useEffect } from 'react'

/** What closing would lose: input, the outcome of a request that got no response, or a secret that is shown once. */
export type CloseWarning = 'unsaved' | 'unconfirmed' | 'secret'

export interface DialogControls {
  /** Returns the function that removes the warning. */
  addWarning: (warning: CloseWarning) => () => void
  /** Closes the dialog, or asks first if something would be lost. */
  requestClose: () => void
}

export const DialogContext = createContext<DialogControls | null>(null)

export function useDialog(): DialogControls | null {
  return use(DialogContext)
}

/** While there are any, the enclosing dialog asks before it closes, and so does the browser's tab. */
export function useUnsavedChanges(hasChanges: boolean, warning: CloseWarning = 'unsaved'): void {
  const addWarning = useDialog()?.addWarning
  useEffect(() => {
    if (!hasChanges) return
    const ask = (event: BeforeUnloadEvent): void => event.preventDefault()
    window.addEventListener('beforeunload', ask)
    const removeWarning = addWarning?.(warning)
    return () => {
      window.removeEventListener('beforeunload', ask)
      removeWarning?.()
    }
  }, [hasChanges, warning, addWarning])
}
