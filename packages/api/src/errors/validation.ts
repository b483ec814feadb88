import type { z } from 'zod'
import { type Phrase, phrase } from '../language.ts'
import { translateRule } from '../values/rules.ts'
import type { FieldFault } from './refusal.ts'

const TYPES: Record<string, Phrase> = {
  string: phrase('text', '文本'),
  number: phrase('a number', '数字'),
  int: phrase('a whole number', '整数'),
  boolean: phrase('true or false', '布尔值（true 或 false）'),
  array: phrase('a list', '列表'),
  object: phrase('an object', '对象'),
  file: phrase('a file', '文件'),
}

const UNITS: Record<string, Phrase> = {
  string: phrase('characters', '个字符'),
  array: phrase('entries', '项'),
  file: phrase('bytes', '字节'),
}

/** zod's issues in every language, with each unknown key as a fault of its own. */
export function faultsOf(issues: readonly z.core.$ZodIssue[]): FieldFault[] {
  return issues.flatMap((issue) =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => ({
          path: [...issue.path, key],
          detail: phrase('Unknown field.', '未知字段。'),
        }))
      : [{ path: issue.path, detail: translateRule(issue.message) ?? describe(issue) }],
  )
}

function describe(issue: z.core.$ZodIssue): Phrase {
  switch (issue.code) {
    case 'invalid_type': {
      const type = TYPES[issue.expected] ?? phrase(issue.expected, issue.expected)
      // An issue no longer has its input; only zod's own message tells that there was none.
      return issue.message.endsWith('received undefined')
        ? phrase(`Required: give ${type.en}.`, `必填：请提供${type['zh-CN']}。`)
        : phrase(`Must be ${type.en}.`, `必须是${type['zh-CN']}。`)
    }
    case 'too_small':
      return bound(phrase('at least', '至少'), issue.minimum, UNITS[issue.origin])
    case 'too_big':
      return bound(phrase('at most', '最多'), issue.maximum, UNITS[issue.origin])
    case 'invalid_value': {
      const values = issue.values.map(String)
      return phrase(`Must be one of: ${values.join(', ')}.`, `必须是以下之一：${values.join('、')}。`)
    }
    default:
      return phrase('Not a valid value.', '值无效。')
  }
}

function bound(side: Phrase, limit: number | bigint, unit: Phrase | undefined): Phrase {
  const figure = limit.toLocaleString('en')
  if (!unit) return phrase(`Must be ${side.en} ${figure}.`, `${side['zh-CN']}为 ${figure}。`)
  if (figure === '1' && side.en === 'at least') return phrase('Cannot be empty.', '不能为空。')
  return phrase(`Must have ${side.en} ${figure} ${unit.en}.`, `${side['zh-CN']} ${figure} ${unit['zh-CN']}。`)
}
