import { RestError, type ParameterFault } from './rest-error.ts'

export function invalidParameters(parameters: readonly ParameterFault[]): RestError {
  return new RestError('VALIDATION_FAILED', {
    detail: (say) => say.invalidFields(parameters.length),
    parameters,
  })
}
