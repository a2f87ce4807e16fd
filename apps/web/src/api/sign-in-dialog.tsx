import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { signIn } from './session';

/** Signs in over the page, which therefore keeps all that it holds. */
export function SignInDialog({ onClose }: { onClose: () => void }): ReactNode {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const [problem, setProblem] = useState<string>();
  useEffect(() => field.current?.focus(), []);
  const submit = async (): Promise<void> => {
    setProblem(undefined);
    try {
      await signIn(field.current?.value ?? '');
    } catch (error) {
      setProblem((error as Error).message);
      field.current?.select();
    }
  };
  return (
    <Dialog title="Your sign-in has ended" onClose={onClose}>
      <p>Your work is still on this page. Sign in again, and it carries on where it stopped.</p>
      <form
        className="space-y-1"
        onSubmit={(event) => {
          event.preventDefault();
          void submit();
        }}
      >
        <label htmlFor={id} className="block font-semibold">
          Access token
        </label>
        <div className="flex gap-2">
          <input
            ref={field}
            id={id}
            type="password"
            autoComplete="current-password"
            required
            aria-invalid={problem !== undefined}
            aria-describedby={`${id}-problem`}
            className="control"
          />
          <Button look="primary" type="submit">
            Sign in
          </Button>
        </div>
        <p id={`${id}-problem`} role="alert" className="text-fail text-sm">
          {problem}
        </p>
      </form>
    </Dialog>
  );
}
