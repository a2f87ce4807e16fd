import { useMutation } from '@tanstack/react-query';
import type { RuleDiff } from '@wakeline/rules';
import type { ReactNode } from 'react';
import { client, messageOf } from '../api/client';
import { useFleetDownload } from '../fleet/use-fleet-download';
import { hashed, ReportOffer } from '../ship/report-card';
import { download } from '../ui/download';
import { comparisonOf, type Effect } from './use-rule-effect';

interface EffectReportProps {
  effect: Effect;
  diff: RuleDiff;
  /** What the page says of the fleet and of its own presets. */
  notes: readonly string[];
}

/** The report of the comparison as it is shown. */
export function EffectReport({ effect, diff, notes }: EffectReportProps): ReactNode {
  const { source, request, isBehind, failure } = effect;
  const title = `${diff.from.id} to ${diff.to.id} report`;
  const ofFleet = useFleetDownload();
  const task = useMutation({
    async mutationFn(): Promise<void> {
      if (source.stored) {
        return ofFleet.mutateAsync(['diff', { ...comparisonOf(request), format: 'html' }, title]);
      }
      const files = source.example ? [] : (source.own?.files ?? []);
      const warnings = source.read?.reading.warnings ?? [];
      const { html } = await client.report.diff.query({
        ...request,
        ships: request.ships ?? [],
        files: await Promise.all(files.map(hashed)),
        remarks: [...notes, ...warnings.map((warning) => `Warning: ${warning}`)],
      });
      download(title, 'html', 'text/html', html);
    },
  });
  const ofOneYear = diff.year !== undefined && diff.summary.byYear.length > 1;
  return (
    <ReportOffer
      isReady={!isBehind && failure === undefined}
      onAsk={() => task.isPending || task.mutate()}
      hint={ofOneYear ? `It covers ${String(diff.year)} alone, as chosen under Year.` : undefined}
      failure={task.error ? messageOf(task.error) : undefined}
    />
  );
}
