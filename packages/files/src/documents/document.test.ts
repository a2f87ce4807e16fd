import { describe, expect, it } from 'vitest';
import { checkFileSize } from '../limits';
import { readDocument } from './document';
import { parseYaml } from './yaml';
import { entriesOf } from './entries';

const read = (name, content) => readDocument(name, Buffer.from(content));
const SHIP = { name: 'Ægir’s', deadweightT: 81200 };
const JSON_TEXT = JSON.stringify(SHIP, null, 2);
const YAML_TEXT = 'name: Ægir’s\ndeadweightT: 81200\n';

describe.each([
  ['ship.json', JSON_TEXT],
  ['ship.yaml', YAML_TEXT],
  ['ship.txt', JSON_TEXT],
])('%s reads the same', (name, text) => {
  it.each([
    ['as UTF-8', text],
    ['with a byte order mark', `\ufeff${text}`],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['with no-break spaces', text.replaceAll(' ', '\u00a0')],
    ['as UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['as UTF-16, big-endian and unmarked', Buffer.from(text, 'utf16le').swap16()],
    ['as Windows-1252', Buffer.from(text.replace('’', '\x92'), 'latin1')],
  ])('%s', (_title, content) => {
    expect(read(name, content).value).toEqual(SHIP);
  });
});

it('allows comments and trailing commas in JSON', () => {
  expect(read('a.json', '{ // ours\n "a": 1, }').value).toEqual({ a: 1 });
});

it('keeps YAML’s dates and "no" as text, and reads several documents as a list', () => {
  expect(read('a.yaml', 'a: 2021-03-01\n---\na: no\n').value).toEqual([
    { a: '2021-03-01' },
    { a: 'no' },
  ]);
});

it.each([
  ['a.json', ' \n', 'a.json: the file is empty.'],
  ['a.yaml', '# nothing', 'a.yaml: the file is empty.'],
  ['a.json', '{\n"a": ', 'a.json, line 2: the file ends too early'],
  ['a.json', '{"a": 1,\n"a": 2}', 'a.json, line 2: "a" is given twice.'],
  ['a.yaml', 'a: 1\na: 2', 'a.yaml, line 2: "a" is given twice.'],
  ['a.yaml', '2027: 20\n"2027": 30', 'a.yaml, line 2: "2027" is given twice.'],
  ['a.yaml', 'a: *nowhere', 'this is not valid YAML'],
  ['a.xlsx', 'PK', 'only JSON and YAML'],
])('refuses %s holding %j', (name, content, message) => {
  expect(() => read(name, content)).toThrow(message);
});

it('refuses a file that is too large or too deep', () => {
  expect(() => checkFileSize('a.json', 20_000_001)).toThrow('over the limit of 20 MB');
  expect(() => read('a.json', '['.repeat(200_000))).toThrow('nested too deeply');
});

it.each([
  ['f.yaml', '- name: A\n- name: B\n  auxiliary:\n    fuel: x\n'],
  ['f.json', '[{"name": "A"},\n{"name": "B",\n"auxiliary": {\n"fuel": "x"}}]'],
])('places a problem in %s by line, entry and field', (name, content) => {
  const [, second] = entriesOf(read(name, content), 'ship');
  expect(second.describe({ path: ['auxiliary', 'fuel'], message: 'is bad.' })).toBe(
    `${name}, line 4, ship 2, auxiliary.fuel: is bad.`,
  );
  expect(second.describe({ path: ['type'], message: 'is required.' })).toContain('line 2, ship 2');
});

it('places a value beneath a key that is a number', () => {
  const document = read('a.yaml', 'bands:\n  20000:\n    a: 1\n    c: [1,\n      2]\n');
  expect(document.locate(['bands', '20000', 'c'])).toBe('a.yaml, line 4');
  expect(document.locate(['bands', '20000', 'c', 1])).toBe('a.yaml, line 5');
});

it('merges several anchors into one group', () => {
  const { value } = read('a.yaml', 'a: &a { x: 1 }\nb: &b { y: 2 }\nc:\n  <<: *a\n  <<: *b\n');
  expect(value.c).toEqual({ x: 1, y: 2 });
});

it('takes an alias for the last anchor of its name, even one within the other', () => {
  expect(parseYaml('a: &x [&x 1, *x]\nb: *x\n').value).toEqual({ a: [1, 1], b: 1 });
});
