import type { AnyTRPCRouter, TRPCProcedureType } from '@trpc/server'
import type {
  ContactObject,
  ExternalDocumentationObject,
  LicenseObject,
  PathsObject,
  SchemaObject,
  SecurityRequirementObject,
  SecuritySchemeObject,
  TagObject,
} from 'openapi3-ts/oas31'
import type { z } from 'zod'
import type { RouteMeta, RouteMethod } from '../meta.ts'
import type { RestOptions } from '../options.ts'

/** What the hooks are told of a route. */
export interface DocumentedRoute<TMeta = object> {
  method: RouteMethod
  path: string
  /** The tRPC path, such as `orders.get`. */
  procedure: string
  type: TRPCProcedureType
  /** The procedure's whole meta. */
  meta: TMeta & { openapi: RouteMeta }
}

export interface DocumentedError {
  code: string
  status: number
  title: string
  /** A whole problem document. */
  example?: unknown
}

export interface DocumentedHeader {
  name: string
  description?: string
  /** A string by default. */
  schema?: z.core.$ZodType | SchemaObject
  required?: boolean
}

/** The handler's options that show on the wire. Give both the same values. */
type Features = Pick<
  RestOptions<AnyTRPCRouter, never>,
  'envelope' | 'etag' | 'fields' | 'formats' | 'index' | 'languages' | 'pretty' | 'versions'
>

export interface OpenApiOptions<TMeta = object> extends Features {
  title: string
  /** Of the document. The version of the API that it describes is `apiVersion`. */
  version: string
  /** Where the handler answers, with its `basePath`: `https://example.com/api` or `/api`. */
  baseUrl: string
  description?: string
  termsOfService?: string
  contact?: ContactObject
  license?: LicenseObject
  externalDocs?: ExternalDocumentationObject
  /** In the order to show them. Other tags that routes use follow. */
  tags?: readonly TagObject[]
  /** Any one of them opens a route, unless the route has `protect: false` and needs none. */
  securitySchemes?: Record<string, SecuritySchemeObject>
  /** What a protected route needs, where that is more than any one scheme: OAuth scopes, say. */
  security?(route: DocumentedRoute<TMeta>): SecurityRequirementObject[]
  /** The body of a failure, when `mapError` changes it. */
  problem?: z.core.$ZodType
  /** A route's errors from the application's own catalogue. The adapter's are added. */
  errors?(route: DocumentedRoute<TMeta>): readonly DocumentedError[]
  /** Headers that the application reads, and those that it adds to a successful answer. */
  headers?(
    route: DocumentedRoute<TMeta>,
  ): { request?: readonly DocumentedHeader[]; response?: readonly DocumentedHeader[] } | undefined
  /** `false` leaves a route out of the document. It is still served. */
  filter?(route: DocumentedRoute<TMeta>): boolean
  /** Which of `versions` to describe. By default, the default one. */
  apiVersion?: string
  /** More schemas to list by name, such as the payloads of webhooks. */
  schemas?: Record<string, z.core.$ZodType>
  /** Operations that are served beside the router. */
  paths?: PathsObject
}
