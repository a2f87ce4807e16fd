import { TRPCError } from '@trpc/server';

export const clientGone = (): TRPCError =>
  new TRPCError({ code: 'CLIENT_CLOSED_REQUEST', message: 'The client has gone.' });

interface Waiter<T> {
  resolve(value: T): void;
  reject(error: unknown): void;
}

/** Requests that wait for a `T`, first come, first served. One whose client goes leaves at once. */
export class Queue<T> {
  private readonly waiters = new Set<Waiter<T>>();

  get length(): number {
    return this.waiters.size;
  }

  join(signal?: AbortSignal, onLeaving?: () => void): Promise<T> {
    return new Promise((resolve, reject) => {
      const waiter = { resolve, reject };
      this.waiters.add(waiter);
      signal?.addEventListener('abort', () => {
        if (!this.waiters.delete(waiter)) return;
        reject(clientGone());
        onLeaving?.();
      });
    });
  }

  /** Says whether anyone was waiting. */
  serve(value: T): boolean {
    const [first] = this.waiters;
    first?.resolve(value);
    return first !== undefined && this.waiters.delete(first);
  }

  failAll(error: unknown): void {
    for (const waiter of this.waiters) waiter.reject(error);
    this.waiters.clear();
  }
}
