'use client';

import { useEffect, useState, type ReactNode } from 'react';
import { Button } from '../ui/button';
import { Notice } from '../ui/states';
import { checkSession, signOut, useSession } from './session';
import { SignInDialog } from './sign-in-dialog';

/** The dialog can be put aside, so that someone without the token can still copy their work. */
function Lapsed(): ReactNode {
  const [isAsking, setAsking] = useState(true);
  return (
    <div className="bg-surface fixed inset-x-0 top-0 z-50 shadow-lg print:hidden">
      <Notice tone="caution" title="Your sign-in has ended, so nothing is calculated or saved">
        <Button look="link" onClick={() => setAsking(true)}>
          Sign in again
        </Button>
      </Notice>
      {isAsking && <SignInDialog onClose={() => setAsking(false)} />}
    </div>
  );
}

/** The header's way out, on a server that has a token, and the way back in. */
export function SessionControl(): ReactNode {
  const session = useSession();
  const [hasFailed, setFailed] = useState(false);
  useEffect(() => {
    const check = (): void => void checkSession();
    check();
    addEventListener('focus', check);
    return () => removeEventListener('focus', check);
  }, []);

  if (session === 'none') return null;
  if (session === 'lapsed') return <Lapsed />;
  return (
    <div className="ml-auto flex items-center gap-3 max-lg:absolute max-lg:top-0 max-lg:right-4 max-lg:h-14">
      {hasFailed && (
        <p role="alert" className="text-fail text-sm">
          You are not signed out.
        </p>
      )}
      <Button look="link" onClick={() => void signOut().catch(() => setFailed(true))}>
        Sign out
      </Button>
    </div>
  );
}
