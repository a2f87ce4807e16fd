import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { Notice } from '../ui/states';
import { isUnread } from './url-texts';

/** Says where a page shows its usual values in the place of a link's. It goes once they are typed. */
export function UnreadTexts({
  name,
  what = 'settings',
}: {
  name: string;
  what?: string;
}): ReactNode {
  const search = useSearchParams();
  if (!isUnread(search.get(name))) return null;
  return (
    <div className="my-4">
      <Notice tone="error" title={`The ${what} in this link are damaged or cut short.`}>
        <p>
          They are not used, so the figures may differ from those that its sender saw. Ask for the
          whole link, or type the {what} again.
        </p>
      </Notice>
    </div>
  );
}
