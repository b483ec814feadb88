import type { IncomingMessage } from 'node:http'
import type { AnyTRPCProcedure, AnyTRPCRouter, TRPC_ERROR_CODE_KEY, TRPCRouterRecord } from '@trpc/server'
import type { z } from 'zod'
import type { RequestContentType, RouteMeta, RouteMethod } from '../meta.ts'

export type OpenApiMethod = RouteMethod
export type OpenApiContentType = RequestContentType
export type OpenApiMeta<TMeta = Record<string, unknown>> = TMeta & { openapi?: RouteMeta }

export type OpenApiProcedure = AnyTRPCProcedure
export type OpenApiProcedureRecord = Record<string, OpenApiProcedure | TRPCRouterRecord>
export type OpenApiRouter = AnyTRPCRouter

// Code written for trpc-to-openapi reads fields from these without naming a type.
/* eslint-disable @typescript-eslint/no-explicit-any */
export type OpenApiSuccessResponse<TData = any> = TData
export type OpenApiResponse<TData = any> = OpenApiSuccessResponse<TData> | OpenApiErrorResponse
/* eslint-enable @typescript-eslint/no-explicit-any */

export interface OpenApiErrorResponse {
  message: string
  code: TRPC_ERROR_CODE_KEY
  issues?: z.core.$ZodIssue[]
}

export type NodeHTTPRequest = IncomingMessage & { body?: unknown; query?: unknown }
