import type { Download } from './downloads.ts'
import type { operations } from './generated/schema.ts'
import type { CallOptions } from './options.ts'
import type { List, Page } from './pagination.ts'

type Id = keyof operations
type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {}
type OrNothing<Type> = [NonNullable<Type>] extends [never] ? unknown : NonNullable<Type>

type PathOf<Operation extends operations[Id]> = OrNothing<Operation['parameters']['path']>
/** Omits `fields`, which would make the response type wrong. */
type QueryOf<Operation extends operations[Id]> = Omit<OrNothing<Operation['parameters']['query']>, 'fields'>
type BodyOf<Operation extends operations[Id]> =
  OrNothing<Operation['requestBody']> extends { content: infer Content }
    ? Content extends { 'application/json': infer Json }
      ? Json
      : { file: Blob }
    : unknown

/** A method's input, such as `Input<'orders.create'>`: its path, query and body in one object. */
export type Input<Name extends Id> = Flat<
  PathOf<operations[Name]> & QueryOf<operations[Name]> & BodyOf<operations[Name]>
>

type JsonOf<Response> = Response extends { content: { 'application/json': infer Json } } ? Json : void
type SuccessOf<Responses> = Responses[Exclude<keyof Responses, 'default'>]

/** A method's response, such as `Output<'orders.list'>`. */
export type Output<Name extends Id> = JsonOf<SuccessOf<operations[Name]['responses']>>

type Result<Name extends Id, Kind> = Kind extends 'download'
  ? Download
  : Kind extends 'list'
    ? List<Extract<Output<Name>, Page>>
    : Promise<Output<Name>>

type Method<Name extends Id, Kind> =
  Partial<Input<Name>> extends Input<Name>
    ? (input?: Input<Name>, options?: CallOptions) => Result<Name, Kind>
    : (input: Input<Name>, options?: CallOptions) => Result<Name, Kind>

/** The route table with each route replaced by a method. */
export type Methods<Routes> = {
  [Key in keyof Routes]: Routes[Key] extends { id: infer Name extends Id; kind: infer Kind }
    ? Method<Name, Kind>
    : Methods<Routes[Key]>
}
