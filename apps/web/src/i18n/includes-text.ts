/** For what is searched in the browser. Like the API's search, it ignores accents, letter case and character width. */
export function includesText(text: string, search: string): boolean {
  return foldText(text).includes(foldText(search.trim()))
}

function foldText(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase()
}
