import { lookup } from 'node:dns/promises';
import { BlockList, isIPv6 } from 'node:net';
import { InputError } from '@wakeline/core';
import { TOKEN_ADVICE } from './token';

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8);
LOOPBACK.addAddress('::1', 'ipv6');

export const isLoopback = (address: string): boolean =>
  LOOPBACK.check(address, isIPv6(address) ? 'ipv6' : 'ipv4');

export const notThisMachine = (host: string, error: unknown): InputError =>
  InputError.at(
    ['host'],
    `"${host}" is not an address of this machine (${String((error as NodeJS.ErrnoException).code)}).`,
  );

/** The address to listen on. A name is looked up once, so that what is checked is what is used. */
export async function addressFor(host: string, token: string | undefined): Promise<string> {
  const { address } = await lookup(host).catch((error: unknown) => {
    throw notThisMachine(host, error);
  });
  if (token !== undefined || isLoopback(address)) return address;
  throw InputError.at(
    ['host'],
    `other machines can reach ${host}, so Wakeline needs an access token in WAKELINE_TOKEN. ${TOKEN_ADVICE}`,
  );
}
