export { formatCsvText, looksLikeFormula, unescapeFormula } from './formats/csv-text.ts'
