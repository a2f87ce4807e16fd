'use client';

import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, messageOf } from '../api/client';
import { Failure, Loading } from '../ui/states';
import { Overview } from './overview';
import { ShipView } from './ship-view';
import { useMrvView } from './use-mrv-view';
import { NoWorkbooks, Workbooks } from './workbooks';

export function MrvPage(): ReactNode {
  const view = useMrvView();
  const list = useQuery(api.mrv.list.queryOptions());
  const publications = list.data?.publications;
  if (view.ship && publications?.length) {
    return <ShipView key={view.ship} imoNumber={view.ship} view={view} />;
  }
  return (
    <div className="space-y-6">
      <h1 className="page-title">What does shipping emit in Europe?</h1>
      {list.error && <Failure message={messageOf(list.error)} retry={list.refetch} />}
      {list.isPending && <Loading />}
      {publications?.length === 0 && <NoWorkbooks />}
      {publications && publications.length > 0 && <Overview view={view} />}
      {publications && <Workbooks publications={publications} />}
    </div>
  );
}
