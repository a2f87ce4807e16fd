import { useSyncExternalStore } from 'react';
import { z } from 'zod';

/** `none` where the server has no token, and until it has said. */
type Session = 'none' | 'signed-in' | 'lapsed';

const SESSION = '/session';
/** The browser's own, taken before `holdRequestsWhileLapsed` replaces it. */
const send = globalThis.fetch.bind(globalThis);

let session: Session = 'none';
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function become(next: Session): void {
  session = next;
  for (const listener of [...listeners]) listener();
}

export const useSession = (): Session =>
  useSyncExternalStore(
    subscribe,
    () => session,
    () => 'none',
  );

/** Another tab may have signed in or out. A server that does not answer changes nothing. */
export async function checkSession(): Promise<void> {
  const answer = await send(SESSION).catch(() => undefined);
  if (answer?.status === 401) {
    become('lapsed');
    return;
  }
  const body: unknown = await answer?.json().catch(() => undefined);
  const { data } = z.object({ signedIn: z.boolean() }).safeParse(body);
  if (data) become(data.signedIn ? 'signed-in' : 'none');
}

async function changeSession(init: RequestInit): Promise<Response> {
  const answer = await send(SESSION, init).catch(() => undefined);
  if (answer && answer.status < 500) return answer;
  throw new Error('The Wakeline server did not answer. Check that it is still running.');
}

/** It rejects with a message for the user. */
export async function signIn(token: string): Promise<void> {
  const answer = await changeSession({ method: 'POST', body: new URLSearchParams({ token }) });
  await checkSession();
  if (session !== 'lapsed') return;
  throw new Error(
    answer.ok
      ? 'The token is right, but this browser did not keep the cookie. Allow cookies for this site.'
      : z.object({ message: z.string() }).parse(await answer.json()).message,
  );
}

export async function signOut(): Promise<void> {
  const answer = await changeSession({ method: 'DELETE' });
  if (!answer.ok && answer.status !== 401) throw new Error('The server refused the sign-out.');
  // It holds the files that were opened in this tab.
  sessionStorage.clear();
  location.assign('/');
}

const renewal = (): Promise<void> =>
  new Promise((resolve) => {
    const stop = subscribe(() => {
      if (session === 'lapsed') return;
      stop();
      resolve();
    });
  });

/**
 * Has a request that meets a lapsed sign-in wait for the next one, and then go again: the server
 * did nothing with it. It replaces `fetch` itself, because Next's router calls that too, and would
 * answer a refusal by leaving the page with all that was typed on it.
 */
export function holdRequestsWhileLapsed(): void {
  globalThis.fetch = async (input, init) => {
    for (;;) {
      const answer = await send(input instanceof Request ? input.clone() : input, init);
      const isOurs = answer.headers.get('www-authenticate')?.includes('Wakeline');
      if (answer.status !== 401 || !isOurs) return answer;
      become('lapsed');
      await renewal();
    }
  };
}
