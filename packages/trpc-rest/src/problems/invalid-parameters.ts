import { RestError, type ParameterError } from './rest-error.ts'

export function createInvalidParametersError(parameters: readonly ParameterError[]): RestError {
  return new RestError('VALIDATION_FAILED', {
    detail: (messages) => messages.invalidFields(parameters.length),
    parameters,
  })
}
