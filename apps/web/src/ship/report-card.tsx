import { useMutation } from '@tanstack/react-query';
import type { Ship } from '@wakeline/core';
import type { InputFile } from '@wakeline/files';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { client, messageOf } from '../api/client';
import type { ShipFileSource } from '../files/use-ship-files';
import { Button } from '../ui/button';
import { download } from '../ui/download';
import { Failure } from '../ui/states';
import type { LiveAssessment } from './use-assessment';
import type { ShipSource } from './use-ship-source';

interface ReportCardProps {
  source: ShipSource;
  live: LiveAssessment;
  files: ShipFileSource;
}

/** A browser hashes only on HTTPS and localhost. Elsewhere the report says that the hash is not known. */
export async function hashed({
  name,
  bytes,
}: InputFile): Promise<{ name: string; sha256?: string }> {
  if (!isSecureContext) return { name };
  const digest = await crypto.subtle.digest('SHA-256', new Uint8Array(bytes));
  return { name, sha256: z.util.uint8ArrayToHex(new Uint8Array(digest)) };
}

async function reportOn(ship: Ship, { source, files }: ReportCardProps): Promise<{ html: string }> {
  const { saved, isEdited, file, law, provenance } = source;
  if (saved && !isEdited)
    return client.report.saved.query({ id: saved.id, revision: saved.revision });
  const own = file === undefined ? [] : (files.own?.files ?? []);
  const ofFiles = [
    'The ship is assessed alone, without any pool that the files put it in.',
    ...(isEdited ? ['The ship was edited after it was read from the files.'] : []),
    ...(files.read?.reading.warnings ?? []).map((warning) => `Warning: ${warning}`),
  ];
  return client.report.ship.query({
    ...law.options,
    ship,
    wellToWake: true,
    files: await Promise.all(own.map(hashed)),
    remarks: own.length > 0 ? ofFiles : provenance ? [`This is an example. ${provenance}`] : [],
  });
}

interface ReportOfferProps {
  isReady: boolean;
  onAsk: () => void;
  /** What the report waits for. */
  hint?: string;
  failure?: string;
}

export function ReportOffer({ isReady, onAsk, hint, failure }: ReportOfferProps): ReactNode {
  return (
    <section aria-label="The report" className="card space-y-3 print:hidden">
      <div className="flex flex-wrap items-center gap-x-6 gap-y-3">
        <p className="text-muted grow basis-64 text-sm">
          For a verifier: one HTML file with the inputs, results, derivations and versions. {hint}
        </p>
        <Button disabled={!isReady} onClick={onAsk}>
          Download the report
        </Button>
      </div>
      {failure && <Failure message={failure} />}
    </section>
  );
}

export function ReportCard(props: ReportCardProps): ReactNode {
  const { ship, problems, failure } = props.live;
  const task = useMutation({
    async mutationFn(valid: Ship): Promise<void> {
      const { html } = await reportOn(valid, props);
      download(`${valid.name} report`, 'html', 'text/html', html);
    },
  });
  return (
    <ReportOffer
      isReady={ship !== undefined && problems.length === 0 && failure === undefined}
      onAsk={() => ship && !task.isPending && task.mutate(ship)}
      failure={task.error ? messageOf(task.error) : undefined}
    />
  );
}
