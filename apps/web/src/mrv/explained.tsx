import { useQuery, type QueryKey, type UseQueryOptions } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { SolvedDialog, type Solved } from '../derivation/solved-dialog';

interface ExplainedProps<Data, Failure, Key extends QueryKey> {
  title: string;
  /** Of a request with `explain`. */
  options: UseQueryOptions<Data, Failure, Data, Key>;
  /** The parts of the answer whose derivations are shown. */
  pick: (data: Data) => readonly Solved[];
  onClose: () => void;
}

export function Explained<Data, Failure, Key extends QueryKey>({
  options,
  pick,
  ...dialog
}: ExplainedProps<Data, Failure, Key>): ReactNode {
  const query = useQuery(options);
  return (
    <SolvedDialog {...dialog} query={query} parts={query.data ? pick(query.data) : undefined} />
  );
}
