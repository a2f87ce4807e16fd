import { InputError } from '@wakeline/core';
import { isBuiltIn, type Fault } from '@wakeline/rules';

/** The failure of a built-in pack is our fault, and that of any other is one of the input. */
export function packFailure(id: string, fault?: Fault): Error {
  const message = `${id} failed: ${fault?.message ?? 'it gave no result.'}`;
  return isBuiltIn(id) ? new Error(message) : InputError.at(['rules'], message);
}
