import { getDataset } from '@wakeline/fuels';
import { isBuiltIn } from '@wakeline/rules';
import type { Change } from './changes';
import { datasetsOf, type Installation } from './pins';
import type { PinnedAssessment } from './saved';

/** With the inputs and parameters pinned, only code or a built-in dataset can have changed. */
export function causesOf(
  changes: readonly Change[],
  saved: PinnedAssessment,
  installation: Installation,
): string[] {
  const { codeVersion, hash } = installation;
  const release =
    codeVersion === saved.codeVersion
      ? `the saved result was altered, or was computed by another build of Wakeline ${codeVersion}`
      : `it was saved by Wakeline ${saved.codeVersion}, and ${codeVersion} computes it differently`;
  return [...new Set(changes.map(({ of }) => of))].map((of) => {
    const pin = saved.packs.find(({ id }) => id.startsWith(`${of}@`));
    const code = pin?.snapshot?.code;
    const results = saved.assessment.results.filter(({ rules }) => rules.startsWith(`${of}@`));
    const dataset = (pin ? datasetsOf(results) : [getDataset(saved.request.dataset)]).find((now) =>
      saved.datasets.some(({ id, sha256 }) => id === now.id && sha256 !== hash(now)),
    );
    if (dataset) {
      return `${of}: the factors of ${dataset.id} have been corrected since Wakeline ${saved.codeVersion}.`;
    }
    if (pin && !code && !isBuiltIn(pin.id)) {
      return `${of}: ${pin.id} was saved without naming its code, which has changed or is not loaded.`;
    }
    const cause =
      code && !isBuiltIn(code) ? `the code of ${code} has changed, or ${release}` : release;
    return `${of}: the inputs and parameters are the saved ones, so ${cause}.`;
  });
}
