export { practiceCaller } from './caller.ts'
export { renewIfWorn } from './renew.ts'
