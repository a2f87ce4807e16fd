import { z } from 'zod';

const fleetOutcomeSchema = z.object({
  kind: z.literal('fleet'),
  added: z.int(),
  changed: z.int(),
  unchanged: z.int(),
});

export type ImportState = 'running' | 'done' | 'failed' | 'cancelled';
export type ImportStage = 'reading' | 'checking' | 'saving';
export interface ImportReport {
  outcome?: z.output<typeof fleetOutcomeSchema>;
}
