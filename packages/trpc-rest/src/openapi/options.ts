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

/** The route as passed to the hooks. */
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

/** The handler options that affect the document. Pass the same values to both. */
type Features = Pick<
  RestOptions<AnyTRPCRouter, never>,
  'envelope' | 'etag' | 'fields' | 'formats' | 'index' | 'languages' | 'pretty' | 'versions'
>

export interface OpenApiOptions<TMeta = object> extends Features {
  title: string
  /** The version of the document. The version of the API that it describes is `apiVersion`. */
  version: string
  /** The handler's URL, including its `basePath`: `https://example.com/api` or `/api`. */
  baseUrl: string
  description?: string
  termsOfService?: string
  contact?: ContactObject
  license?: LicenseObject
  externalDocs?: ExternalDocumentationObject
  /** In the order to show them. Other tags that routes use follow. */
  tags?: readonly TagObject[]
  /** Any one of them grants access to a route. Routes with `protect: false` need none. */
  securitySchemes?: Record<string, SecuritySchemeObject>
  /** A protected route's security requirements, such as OAuth scopes. Defaults to any one scheme. */
  security?(route: DocumentedRoute<TMeta>): SecurityRequirementObject[]
  /** The schema of the error body, if `mapError` changes it. */
  problem?: z.core.$ZodType
  /** A route's errors from the application's own catalogue. The adapter's are added. */
  errors?(route: DocumentedRoute<TMeta>): readonly DocumentedError[]
  /** Headers that the application reads, and those that it adds to a successful response. */
  headers?(
    route: DocumentedRoute<TMeta>,
  ): { request?: readonly DocumentedHeader[]; response?: readonly DocumentedHeader[] } | undefined
  /** `false` leaves a route out of the document. It is still served. */
  filter?(route: DocumentedRoute<TMeta>): boolean
  /** Which of `versions` to describe. By default, the default one. */
  apiVersion?: string
  /** Extra named schemas, such as webhook payloads. */
  schemas?: Record<string, z.core.$ZodType>
  /** Extra operations that are served outside the router. */
  paths?: PathsObject
}
