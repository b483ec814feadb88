import { memo, type ReactNode } from 'react'
import { SugarHigh, tokenize } from 'sugar-high/core'
import * as json from 'sugar-high/lang/json'
import * as typescript from 'sugar-high/lang/typescript'
import classes from './source.module.css'

type Token = [kind: string | undefined, text: string]

const named = (tokens: [number, string][]): Token[] =>
  tokens.map(([kind, text]) => [SugarHigh.TokenTypes[kind], text])

/** A start line, headers and, after an empty line, a body. */
function httpTokens(message: string): Token[] {
  const [, start = '', headers = '', body = ''] = /^(.*)((?:\n.+)*)([^]*)$/.exec(message) ?? []
  return [
    ['entity', start],
    ['comment', headers],
    [undefined, body],
  ]
}

const TOKENS = {
  typescript: (text: string) => named(typescript.tokenize(text, {})),
  json: (text: string) => named(tokenize(text, json)),
  http: httpTokens,
}

interface Props {
  label: string
  language: keyof typeof TOKENS
  children: string
}

export const Source = memo(function Source({ label, language, children }: Props): ReactNode {
  return (
    // It scrolls, so the keyboard has to reach it.
    <pre role="group" aria-label={label} tabIndex={0} className={classes.source} data-language={language}>
      {TOKENS[language](children).map(([kind, text], index) => (
        <span key={index} data-token={kind}>
          {text}
        </span>
      ))}
    </pre>
  )
})
