'use client';

import { skipToken, useQuery } from '@tanstack/react-query';
import type { Problem } from '@wakeline/core';
import { billOptionsSchema } from '@wakeline/studies';
import { useState, type ReactNode } from 'react';
import { check } from '../api/check';
import { api, messageOf, problemsOf } from '../api/client';
import { Messages } from '../files/messages';
import { NotFound } from '../files/not-found';
import { ShipFiles } from '../files/ship-files';
import { shipKey } from '../files/ship-key';
import { useShipFiles } from '../files/use-ship-files';
import { settingAt } from '../packs/typed-values';
import { UnreadTexts } from '../packs/unread-texts';
import { NO_PACKS } from '../packs/use-packs';
import { useShipSchema } from '../ship/use-assessment';
import { asSentence } from '../ui/fields';
import { Empty, Failure, Loading, Notice, Outdated, WHILE_BUSY } from '../ui/states';
import { useLiveQuery } from '../ui/use-live-query';
import { ShipsCard, YearsCard } from './bill-cards';
import { Gaps } from './gaps';
import { BillControls } from './bill-controls';
import { BillDialog, type Part } from './bill-dialog';
import { useBillView } from './use-bill-view';

const EXAMPLE = {
  file: 'fleet-bill.csv',
  title: 'Five ships, 2024 and 2025',
  provenance: 'An illustration on oil, LNG and biofuel; every figure is ours.',
};
const EXAMPLES = [EXAMPLE];

const FIELD_LABELS: Record<string, string> = {
  untilYear: 'Last year',
  exchangeRate: 'Exchange rate',
  priceYear: 'Price year',
};

export function BillPage(): ReactNode {
  const list = useQuery(api.rules.list.queryOptions());
  const packs = list.data?.packs ?? NO_PACKS;
  const source = useShipFiles({ schema: useShipSchema(packs), examples: EXAMPLES });
  const view = useBillView(packs);
  const [opened, setOpened] = useState<Part>();

  const { ships } = source;
  const ship = ships?.map(shipKey).find((key) => key === view.ship);
  const isEmpty = list.isSuccess && view.ruleIds.length === 0;
  const options = check(billOptionsSchema, view.options);
  const request =
    list.isSuccess && ships && options.value
      ? { ...options.value, ships, ship, entries: false }
      : undefined;
  const answer = useLiveQuery(api.study.bill.queryOptions(request ?? skipToken));
  const bill = ships && !isEmpty ? answer.data : undefined;
  const problems = isEmpty ? [] : [...options.problems, ...problemsOf(answer.error)];
  const failed = [list, answer].find(({ error }) => error && problemsOf(error).length === 0);
  const isOutdated = problems.length > 0 || failed !== undefined;
  const worded = (problem: Problem): string => {
    const [field = ''] = problem.path;
    if (field === 'ships') return source.describe(problem);
    const label = settingAt(problem, view.chosen)?.label ?? FIELD_LABELS[field];
    return label ? `${label}: ${problem.message}` : asSentence(problem.message);
  };

  return (
    <>
      <h1 className="page-title">What will the carbon rules cost?</h1>
      <div className="my-6 space-y-4">
        <ShipFiles source={source} />
        <UnreadTexts name="set" />
        <UnreadTexts name="rates" what="exchange rates" />
        {ships && view.ship !== null && !ship && (
          <NotFound what={`The ship “${view.ship}”`} shown="The whole fleet" source={source} />
        )}
        {failed && <Failure message={messageOf(failed.error)} retry={failed.refetch} />}
      </div>
      <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[19rem_minmax(0,1fr)] lg:grid-rows-[auto_1fr] lg:gap-6 print:block">
        <BillControls
          {...{ view, problems, ship }}
          ships={ships ?? []}
          charged={answer.data?.total.money.map(({ currency }) => currency) ?? []}
        />
        <div className={`${WHILE_BUSY} min-w-0 space-y-4`} aria-busy={answer.isBehind}>
          {problems.length > 0 && (
            <Notice tone="error" title="Correct the input to see the bill.">
              <Messages label="Problems of the bill" lines={[...new Set(problems.map(worded))]} />
            </Notice>
          )}
          {isEmpty && <Empty title="No regulation is chosen">Tick one to see its bill.</Empty>}
          {!bill && !isEmpty && !isOutdated && (source.isLoading || ships) && (
            <Loading lines={14} />
          )}
          {bill && (
            <Outdated when={isOutdated}>
              <YearsCard bill={bill} onOpen={setOpened}>
                <Gaps bill={bill} packs={view.chosen} source={source} example={EXAMPLE.file} />
              </YearsCard>
            </Outdated>
          )}
        </div>
        {bill && (
          <div className={`${WHILE_BUSY} min-w-0 max-lg:order-2`} aria-busy={answer.isBehind}>
            <Outdated when={isOutdated}>
              <ShipsCard bill={bill} request={request} onOpen={setOpened} />
            </Outdated>
          </div>
        )}
      </div>
      {opened && request && (
        <BillDialog
          request={request}
          part={{ ...opened, ship: opened.ship ?? ship }}
          onClose={() => setOpened(undefined)}
        />
      )}
    </>
  );
}
