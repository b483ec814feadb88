import { typeidUnboxed } from 'typeid-js'

type Prefix = 'ord' | 'itm' | 'evt' | 'prd' | 'mov' | 'tsk' | 'fil' | 'cli' | 'usr' | 'acc'

/** IDs rise with time, which keeps index writes local and breaks ties between rows of one millisecond. */
export function newId(prefix: Prefix): string {
  return typeidUnboxed(prefix)
}
