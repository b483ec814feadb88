import { memo, type ReactNode } from 'react'
import { SugarHigh, tokenize } from 'sugar-high/core'
import * as json from 'sugar-high/lang/json'
import * as typescript from 'sugar-high/lang/typescript'
import classes from './code-block.module.css'

type Token = [kind: string | undefined, text: string]

const nameTokens = (tokens: [number, string][]): Token[] =>
  tokens.map(([kind, text]) => [SugarHigh.TokenTypes[kind], text])

/** A start line, headers and, after an empty line, a body. */
function tokenizeHttp(message: string): Token[] {
  const [, start = '', headers = '', body = ''] = /^(.*)((?:\n.+)*)([^]*)$/.exec(message) ?? []
  return [
    ['entity', start],
    ['comment', headers],
    [undefined, body],
  ]
}

const TOKENIZERS = {
  typescript: (text: string) => nameTokens(typescript.tokenize(text, {})),
  json: (text: string) => nameTokens(tokenize(text, json)),
  http: tokenizeHttp,
}

interface Props {
  label: string
  language: keyof typeof TOKENIZERS
  children: string
}

export const CodeBlock = memo(function CodeBlock({ label, language, children }: Props): ReactNode {
  return (
    // It scrolls, so the keyboard has to reach it.
    <pre role="group" aria-label={label} tabIndex={0} className={classes.code} data-language={language}>
      {TOKENIZERS[language](children).map(([kind, text], index) => (
        <span key={index} data-token={kind}>
          {text}
        </span>
      ))}
    </pre>
  )
})
