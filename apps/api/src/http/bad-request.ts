import type { InputError } from '@wakeline/core';

/** Refused input in the form that the REST adapter gives it, for the routes that it does not answer. */
export const badRequest = ({ message, problems }: InputError): Response =>
  Response.json({ code: 'BAD_REQUEST', message, data: { problems } }, { status: 400 });
