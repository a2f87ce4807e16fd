import type { PackSummary } from '@wakeline/rules';
import type { ReactNode } from 'react';
import { SelectField, type ValueProps } from './fields';

interface RulesFieldProps extends Pick<ValueProps, 'value' | 'onChange'> {
  packs: readonly PackSummary[];
}

/** A pack's id, or '' for the newest adopted. */
export function RulesField({ packs, ...control }: RulesFieldProps): ReactNode {
  const options = packs.map(
    ({ id, status }) => [id, `${id} (${status.replace('-', ' ')})`] as const,
  );
  return <SelectField label="Rules" options={[['', 'Newest adopted'], ...options]} {...control} />;
}
