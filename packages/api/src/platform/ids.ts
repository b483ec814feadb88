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

/** IDs increase with time, which keeps index writes local and breaks ties between rows of one millisecond. */
export function createId(prefix: Prefix): string {
  return typeidUnboxed(prefix)
}

export function isId(prefix: Prefix, text: string): boolean {
  return text.startsWith(`${prefix}_`) && /^[a-z]+_[0-9a-z]{26}$/.test(text)
}

const BASE32 = '0123456789abcdefghjkmnpqrstvwxyz'

/**
 * Up to 32,768 increasing IDs, such as for an order's lines. Only their last digits differ, which is far cheaper than
 * generating each.
 */
export function createIdSequence(prefix: Prefix): (index: number) => string {
  const stem = createId(prefix).slice(0, -3)
  return (index) =>
    stem + BASE32.charAt((index >> 10) & 31) + BASE32.charAt((index >> 5) & 31) + BASE32.charAt(index & 31)
}
