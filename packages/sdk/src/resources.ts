import type { components, ErrorCode } from './generated/schema.ts'

/** Every named schema of the OpenAPI document, as in `Schemas['Warehouse']`. */
export type Schemas = components['schemas']

export type Order = Schemas['Order']
export type Product = Schemas['Product']
export type Shipment = Schemas['Shipment']
export type Stock = Schemas['Stock']
export type Task = Schemas['Task']

/** RFC 9457. A newer Waybill may send a code that is not in the union. */
export type Problem = Omit<Schemas['Problem'], 'code'> & { code: ErrorCode }
