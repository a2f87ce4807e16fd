import { InputError } from '@wakeline/core';
import { isOutage, refusalIn } from '../store/faults';

/** Words what stopped the database, such as a missing right or a full disk, without the statement. */
export function explained(error: unknown, outcome: string): unknown {
  if (isOutage(error))
    return InputError.at([], `The connection to the database was lost. ${outcome}`);
  const refusal = refusalIn(error);
  return refusal
    ? InputError.at([], `The database refused: ${refusal.message}. ${outcome}`)
    : error;
}
