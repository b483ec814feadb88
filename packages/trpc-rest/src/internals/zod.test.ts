import { expect, it } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import {
  enableCoercion,
  getAllowedValues,
  getCheckPatterns,
  getDefinition,
  getInstanceClass,
  getLazyTarget,
  getStringPatterns,
  isZodSchema,
} from './zod.ts'

it('recognizes zod and zod/mini schemas, and no other parser', () => {
  expect([z.string(), mini.string(), String, { parse: String }, null].map(isZodSchema)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ])
})

it("reads a schema's type and children", () => {
  const id = z.int()
  expect(getDefinition(z.object({ id }))).toMatchObject({ type: 'object', shape: { id } })
  expect(getDefinition(id.optional())).toMatchObject({ type: 'optional', innerType: id })
})

it('reads the values of a literal and of a numeric enum', () => {
  expect(getAllowedValues(z.literal(['a', 1]))).toEqual(['a', 1])
  expect(getAllowedValues(z.enum({ Red: 1, 1: 'Red' }))).toEqual([1])
})

it('resolves a lazy schema once', () => {
  const schema = z.lazy(() => z.string())
  expect(getLazyTarget(schema)).toBeInstanceOf(z.ZodString)
  expect(getLazyTarget(schema)).toBe(getLazyTarget(schema))
})

it('reads the class of z.instanceof', () => {
  expect([z.instanceof(Blob), z.custom()].map(getInstanceClass)).toEqual([Blob, undefined])
})

it('reads the patterns of checks, formats and templates', () => {
  expect(getCheckPatterns(z.string().min(1).regex(/^a$/i))).toEqual([/^a$/i])
  expect(getStringPatterns(z.email({ pattern: /@/ }).regex(/a/))).toEqual([/@/, /a/])
  const [template] = getStringPatterns(z.templateLiteral(['v', z.int()]))
  expect(['v1', '1'].map((text) => template?.test(text))).toEqual([true, false])
})

it('turns on coercion in place', () => {
  const schema = z.number()
  enableCoercion(schema)
  expect(schema.parse('2')).toBe(2)
})
