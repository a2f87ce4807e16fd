import { createHash, timingSafeEqual } from 'node:crypto';
import { InputError } from '@wakeline/core';

const SHORTEST_TOKEN = 32;

export const TOKEN_ADVICE =
  'Make one, keep it safe, and start again:\n' +
  `  export WAKELINE_TOKEN=$(node -p "crypto.randomBytes(32).toString('hex')")`;

/** An empty one is refused too: a secret that failed to arrive must not leave a server open. */
export function checkedToken(stated: string | undefined): string | undefined {
  const token = stated?.trim();
  if (token === undefined || (token.length >= SHORTEST_TOKEN && /^[!-~]+$/.test(token))) {
    return token;
  }
  const rule = `must have at least ${SHORTEST_TOKEN} characters, all of them ASCII and none a space`;
  throw InputError.at([], `WAKELINE_TOKEN: ${rule}. ${TOKEN_ADVICE}`);
}

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Compares digests, so that the time taken tells neither the token's text nor its length. */
export const isToken = (offered: string, token: string): boolean =>
  timingSafeEqual(digest(offered.trim()), digest(token));
