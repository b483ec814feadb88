import { type Language, type Message, msg, translate } from '@waybill/i18n'
import type { z } from 'zod'
import { findCustomMessage } from '../values/custom-message.ts'
import { type ApiError, createError, type FieldError, type FieldPath } from './api-error.ts'
import { generalErrors } from './general.ts'

const FIELDS_IN_DETAIL = 3

export function createValidationError(...fieldErrors: FieldError[]): ApiError {
  const named = fieldErrors.slice(0, FIELDS_IN_DETAIL)
  const more = fieldErrors.length - named.length
  const join = (language: Language): string =>
    named
      .map(
        ({ path, detail }) =>
          (path.length > 0 ? `${formatFieldName(path)}: ` : '') + translate(detail, language),
      )
      .join(' ')
  const detail = msg(
    join('en') + (more > 0 ? ` And ${more} more.` : ''),
    join('zh-CN') + (more > 0 ? ` 另有 ${more} 项。` : ''),
  )
  return createError(generalErrors.VALIDATION_FAILED, detail).withFieldErrors(fieldErrors)
}

function formatFieldName(path: FieldPath): string {
  return path
    .map((key, index) => (typeof key === 'number' ? `[${key}]` : `${index > 0 ? '.' : ''}${String(key)}`))
    .join('')
}

const TYPES: Record<string, Message> = {
  string: msg('text', '文本'),
  number: msg('a number', '数字'),
  int: msg('a whole number', '整数'),
  boolean: msg('true or false', '布尔值（true 或 false）'),
  array: msg('a list', '列表'),
  object: msg('an object', '对象'),
  file: msg('a file', '文件'),
}

const UNITS: Record<string, Message> = {
  string: msg('characters', '个字符'),
  array: msg('entries', '项'),
  file: msg('bytes', '字节'),
}

/** zod's issues in every language, with each unknown key as an error of its own. */
export function toFieldErrors(issues: readonly z.core.$ZodIssue[]): FieldError[] {
  return issues.flatMap((issue) =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => ({
          path: [...issue.path, key],
          detail: msg('Unknown field.', '未知字段。'),
        }))
      : [{ path: issue.path, detail: findCustomMessage(issue.message) ?? describeIssue(issue) }],
  )
}

function describeIssue(issue: z.core.$ZodIssue): Message {
  switch (issue.code) {
    case 'invalid_type': {
      const type = TYPES[issue.expected] ?? msg(issue.expected, issue.expected)
      // An issue no longer has its input; only zod's own message tells that there was none.
      return issue.message.endsWith('received undefined')
        ? msg(`Required: give ${type.en}.`, `必填：请提供${type['zh-CN']}。`)
        : msg(`Must be ${type.en}.`, `必须是${type['zh-CN']}。`)
    }
    case 'too_small':
      return describeLimit(msg('at least', '至少'), issue.minimum, UNITS[issue.origin])
    case 'too_big':
      return describeLimit(msg('at most', '最多'), issue.maximum, UNITS[issue.origin])
    case 'invalid_value': {
      const values = issue.values.map(String)
      return msg(`Must be one of: ${values.join(', ')}.`, `必须是以下之一：${values.join('、')}。`)
    }
    default:
      return msg('Not a valid value.', '值无效。')
  }
}

function describeLimit(comparison: Message, limit: number | bigint, unit: Message | undefined): Message {
  const formatted = limit.toLocaleString('en')
  if (!unit) return msg(`Must be ${comparison.en} ${formatted}.`, `${comparison['zh-CN']}为 ${formatted}。`)
  if (formatted === '1' && comparison.en === 'at least') return msg('Cannot be empty.', '不能为空。')
  return msg(
    `Must have ${comparison.en} ${formatted} ${unit.en}.`,
    `${comparison['zh-CN']} ${formatted} ${unit['zh-CN']}。`,
  )
}
