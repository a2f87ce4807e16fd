import { formatNumber, listed, SHIP_TYPE_NAMES, type Ship } from '@wakeline/core';
import { useState, type ReactNode } from 'react';
import { setOpenFiles } from '../files/open-files';
import { ShipFiles } from '../files/ship-files';
import { shipKey, shipOption } from '../files/ship-key';
import { useShipFiles } from '../files/use-ship-files';
import { usePacks } from '../packs/use-packs';
import { useShipSchema } from '../ship/use-assessment';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { SelectField } from '../ui/fields';

interface SpreadsheetShipsProps {
  onChoose: (ship: Ship) => void;
  onClose: () => void;
}

function summaryOf({ type, deadweightT, activity = [] }: Ship): string {
  const years = [...new Set(activity.map(({ year }) => String(year)))].sort();
  const size = deadweightT ? ` of ${formatNumber(deadweightT)} t` : '';
  return `${SHIP_TYPE_NAMES[type]}${size}, with ${years.length > 0 ? `activity in ${listed(years)}` : 'no activity'}.`;
}

/** Opens the user's tables, which the other pages share, and takes one ship of them. */
export function SpreadsheetShips({ onChoose, onClose }: SpreadsheetShipsProps): ReactNode {
  const packs = usePacks();
  const files = useShipFiles({ schema: useShipSchema(packs), examples: [] });
  const [key, setKey] = useState<string>();
  const { ships = [] } = files;
  const ship = ships.find((one) => shipKey(one) === key) ?? ships[0];
  return (
    <Dialog title="A ship from your spreadsheet" onClose={onClose}>
      {ship ? (
        <div className="grid items-end gap-x-3 gap-y-2 sm:grid-cols-[minmax(0,22rem)_auto] sm:justify-start">
          <SelectField
            label="Ship in your files"
            options={ships.map(shipOption)}
            value={shipKey(ship)}
            onChange={setKey}
          />
          <Button look="primary" onClick={() => onChoose(ship)}>
            Study this ship
          </Button>
          <p role="status" className="text-muted col-span-full text-sm">
            {summaryOf(ship)} A link to the study carries the ship that you choose.
          </p>
        </div>
      ) : (
        <p className="text-muted">
          Open your ships’ particulars and their yearly consumption, as you keep them: in one
          workbook, or in several files.
        </p>
      )}
      {/* The page's `example` is its study's, so opening a file must leave it alone. */}
      <ShipFiles source={{ ...files, open: setOpenFiles, show: () => undefined }} />
    </Dialog>
  );
}
