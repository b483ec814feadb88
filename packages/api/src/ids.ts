import { typeidUnboxed } from 'typeid-js'

type Prefix =
  | 'ord'
  | 'itm'
  | 'evt'
  | 'prd'
  | 'mov'
  | 'tsk'
  | 'fil'
  | 'cli'
  | 'usr'
  | 'acc'
  | 'shp'
  | 'trk'
  | 'ret'
  | 'pay'
  | 'trf'
  | 'inv'
  | 'log'
  | 'whe'
  | 'whd'
  | 'msg'

/** IDs rise with time, which keeps index writes local and breaks ties between rows of one millisecond. */
export function newId(prefix: Prefix): string {
  return typeidUnboxed(prefix)
}

export function isId(prefix: Prefix, text: string): boolean {
  return text.startsWith(`${prefix}_`) && /^[a-z]+_[0-9a-z]{26}$/.test(text)
}
