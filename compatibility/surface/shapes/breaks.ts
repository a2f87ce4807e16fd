// What in a new surface would stop a program that was written against the recorded one.
import { bare, isField, isText, type Shape } from './shape';

/** Who makes the value. A type that is only exported is judged where a function uses it. */
type Flow = 'we give' | 'we take' | 'either';

const HOLDERS = ['object', 'function', 'class', 'query', 'mutation'];
const BOUND = /^([a-z]*[<>])(=?)(.+)$/;
const isBound = (word: string): boolean => BOUND.test(word);
const isFact = (word: string): boolean => /^[a-z\d]+=/.test(word);
const isNumber = (word: string): boolean => /^-?\d/.test(word);
/** Such a fact refuses input, so it may go but not come. */
const isCondition = (word: string): boolean => /^(pattern|format|conflicts)=/.test(word);

function flowUnder(label: string, flow: Flow): Flow {
  if (flow === 'either' || label.startsWith('type ')) return 'either';
  if (!label.startsWith('takes ')) return flow;
  return flow === 'we give' ? 'we take' : 'we give';
}

/** Whether all that passed the old bound passes the new one. */
function implies(old: string, now: string): boolean {
  const [[, side, wasClosed, from] = [], [, newSide, isClosed, to] = []] = [old, now].map(
    (word) => BOUND.exec(word) ?? [],
  );
  if (!side || side !== newSide) return false;
  if (Number(from) === Number(to)) return Boolean(isClosed) || !wasClosed;
  return side.endsWith('<') === Number(from) < Number(to);
}

function isAmong(word: string, words: string[]): boolean {
  if (words.includes(word)) return true;
  if (isFact(word)) return false;
  if (words.includes('unknown')) return true;
  if (isText(word)) return words.includes('string');
  if (word === 'true' || word === 'false') return words.includes('boolean');
  return (word === 'integer' || isNumber(word)) && words.includes('number');
}

function wordBreaks(old: string[], now: string[], flow: Flow): string[] {
  const lost = old.filter((word) => {
    if (isBound(word) || isCondition(word)) return false;
    return !isAmong(word, now) && (word !== 'unknown' || flow === 'we take');
  });
  const gained = now.filter((word) => {
    if (old.includes(word) || flow === 'either') return false;
    if (flow === 'we take')
      return isBound(word) ? !old.some((own) => implies(own, word)) : isCondition(word);
    // Lists of ids are open: a later release may know another fuel.
    return !isFact(word) && !isAmong(word, old) && !(isText(word) && old.some(isText));
  });
  const tells = flow === 'we take' ? 'now demands' : 'may now be';
  return [
    ...(lost.length > 0 ? [`is no longer ${lost.join(' ')}`] : []),
    ...(gained.length > 0 ? [`${tells} ${gained.join(' ')}`] : []),
  ];
}

const byName = ({ members }: Shape): Map<string, { isOptional: boolean; shape: Shape }> =>
  new Map(
    [...members].map(([label, shape]) => [
      bare(label),
      { isOptional: label !== bare(label), shape },
    ]),
  );

/** Each break as a sentence, at the first path that leads to it. Any other difference is an addition. */
export function breaksBetween(recorded: Shape, current: Shape): string[] {
  const breaks: string[] = [];
  const seen = new Map<Shape, { now: Shape; flow: Flow }[]>();
  function compare(old: Shape, now: Shape, flow: Flow, path: string[]): void {
    const earlier = seen.get(old) ?? [];
    if (earlier.some((one) => one.now === now && one.flow === flow)) return;
    if (old.members.size > 0) seen.set(old, [...earlier, { now, flow }]);
    const tell = (what: string, ...more: string[]): void =>
      void breaks.push(`${[...path, ...more].join(' › ')} ${what}`);

    for (const what of wordBreaks(old.words, now.words, flow)) tell(what);
    const [before, after] = [byName(old), byName(now)];
    for (const [name, was] of before) {
      const [is, own] = [after.get(name), flowUnder(name, flow)];
      if (!is) tell('is removed', name);
      else {
        if (own === 'we take' && was.isOptional && !is.isOptional) tell('is now required', name);
        if (own === 'we give' && !was.isOptional && is.isOptional) tell('may now be absent', name);
        compare(was.shape, is.shape, own, [...path, name]);
      }
    }
    // Where only text or a number was taken, an object's fields belong to a new alternative.
    const hadFields = old.words.length === 0 || old.words.some((word) => HOLDERS.includes(word));
    for (const [name, { isOptional }] of after) {
      const isDemanded = flowUnder(name, flow) === 'we take' && isField(name) && !isOptional;
      if (hadFields && isDemanded && !before.has(name)) tell('is new and required', name);
    }
  }
  compare(recorded, current, 'we give', []);
  return breaks;
}
