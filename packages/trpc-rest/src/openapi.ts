export type { OpenAPIObject as OpenApiDocument } from 'openapi3-ts/oas31'
export { generateOpenApi } from './openapi/generate.ts'
export type { DocumentedError, DocumentedHeader, DocumentedRoute, OpenApiOptions } from './openapi/options.ts'
