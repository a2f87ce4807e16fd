import { counted, FUEL_NAMES, isRecord, jsonOrText, type FuelId, type Path } from '@wakeline/core';
import { PRICE_PATH_HINT, type FormField, type PackSummary } from '@wakeline/rules';
import { hasUsualSetting, USUAL_FUEL_PRICES } from '@wakeline/studies';
import { use, type ReactNode } from 'react';
import { PackField } from '../packs/pack-field';
import { askedBy, nameOf } from '../packs/typed-values';
import { valueAt } from '../ship/draft';
import { useDraft } from '../ship/form/draft-context';
import { TextField } from '../ui/fields';
import { AssumedContext, assumedText, useAssumed } from './assumed';
import { asTyped, StudyFold, StudyNumber, StudyPrice, useValue } from './fields';

/** The keys of a table that the user gave, that the study assumed, or that it asks for. */
function useKeysOf(table: string): string[] {
  const { draft, problems } = useDraft();
  const given = valueAt(draft, [table]);
  const named = [...use(AssumedContext), ...problems].flatMap(({ path: [name, key] }) =>
    name === table && key !== undefined ? String(key) : [],
  );
  return [...new Set([...Object.keys(isRecord(given) ? given : {}), ...named])];
}

function FuelPrice({ fuel }: { fuel: FuelId }): ReactNode {
  const path: Path = ['fuelPricesUsdPerT', fuel];
  const usual = USUAL_FUEL_PRICES[fuel];
  const isGiven = valueAt(useDraft().draft, path) !== undefined;
  return (
    <StudyPrice
      path={path}
      label={`${FUEL_NAMES[fuel]} price`}
      unit="USD/t"
      assumed={usual?.usdPerT}
      hint={usual && !isGiven ? `From ${usual.ground}.` : undefined}
    />
  );
}

/** The price of each fuel that the study has used, and of any further `fuels`. */
export function FuelPriceFields({ fuels = [] }: { fuels?: readonly FuelId[] }): ReactNode {
  const used = [...useKeysOf('fuelPricesUsdPerT'), ...fuels];
  const shown = (Object.keys(FUEL_NAMES) as FuelId[]).filter((fuel) => used.includes(fuel));
  return (
    <StudyFold
      title="Fuel prices"
      summary="One price for each fuel, or a path by year"
      paths={[['fuelPricesUsdPerT']]}
    >
      <p className="text-muted col-span-full text-sm leading-tight">{PRICE_PATH_HINT}</p>
      {shown.map((fuel) => (
        <FuelPrice key={fuel} fuel={fuel} />
      ))}
    </StudyFold>
  );
}

export function DiscountRateField(): ReactNode {
  return <StudyNumber path={['discountRatePercent']} label="Discount rate" unit="%" />;
}

/** One for each currency that a regulation charges in. */
export function ExchangeRateFields(): ReactNode {
  return useKeysOf('exchangeRate')
    .toSorted()
    .map((code) => (
      <StudyNumber
        key={code}
        wide
        path={['exchangeRate', code]}
        label="Exchange rate"
        unit={`USD per ${code}`}
      />
    ));
}

const READERS: Partial<Record<FormField['kind'], (text: string) => unknown>> = {
  flag: jsonOrText,
  number: asTyped,
  json: (text) => (/^[[{]/.test(text) ? jsonOrText(text) : asTyped(text)),
};

function Setting({ field }: { field: FormField }): ReactNode {
  const path = ['settings', ...field.path];
  const control = useValue(path, READERS[field.kind] ?? String);
  const usual = useAssumed(path)?.value;
  if (usual === undefined || field.choices) {
    return <PackField wide field={{ ...field, default: usual ?? field.default }} {...control} />;
  }
  const { label, unit } = field;
  // The pack's own hint may say what happens without a value, but here there is always one.
  const hint = field.kind === 'json' ? PRICE_PATH_HINT : field.hint;
  return (
    <TextField wide {...{ label, unit, hint }} {...control} placeholder={assumedText(usual)} />
  );
}

interface RuleSettingsProps {
  packs: readonly PackSummary[];
  /** Fields to set between the prices and the fold of the rest. */
  children?: ReactNode;
}

/** The settings of these packs, as cells of a fold. Prices stay in sight, and the rest are folded. */
export function RuleSettingFields({ packs, children }: RuleSettingsProps): ReactNode {
  const all = askedBy(packs, 'settings');
  const others = all.filter((field) => !hasUsualSetting(nameOf(field)));
  const control = (field: FormField): ReactNode => <Setting key={nameOf(field)} field={field} />;
  return (
    <>
      {all.filter((field) => !others.includes(field)).map(control)}
      {children}
      {others.length > 0 && (
        <div className="col-span-full text-sm">
          <StudyFold
            title={`${counted(others.length, 'more setting')} of the rules`}
            paths={others.map(({ path }) => ['settings', ...path])}
          >
            {others.map(control)}
          </StudyFold>
        </div>
      )}
    </>
  );
}
