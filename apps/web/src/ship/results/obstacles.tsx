import { isRequiredProblem } from '@wakeline/core';
import type { Fault } from '@wakeline/rules';
import type { ReactNode } from 'react';
import { Failure, Loading, Notice } from '../../ui/states';
import { FieldLinks } from '../form/field-links';
import type { LiveAssessment } from '../use-assessment';

/** What stands between a draft and its results, if anything does. */
export function Obstacles({ live }: { live: LiveAssessment }): ReactNode {
  const { assessment, problems, failure, retry } = live;
  return (
    <>
      {problems.length > 0 && (
        <Notice
          tone={problems.every(isRequiredProblem) ? 'caution' : 'error'}
          title="The results wait for these inputs"
        >
          <FieldLinks fields={problems} />
        </Notice>
      )}
      {failure && <Failure message={failure} retry={retry} />}
      {!assessment && !failure && problems.length === 0 && (
        <div className="card">
          <Loading lines={12} />
        </div>
      )}
    </>
  );
}

export function Faults({ faults = [] }: { faults?: readonly Fault[] }): ReactNode {
  return faults.map((fault, index) => (
    <Notice key={index} tone="error" title={`The rule pack ${fault.rules} failed`}>
      <p>{fault.message}</p>
    </Notice>
  ));
}
