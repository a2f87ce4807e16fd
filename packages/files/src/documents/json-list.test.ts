import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { checkFileSize } from '../limits';
import { formatJsonList } from './json-list';

it('splits a list that could not be read again, by its bytes and losing nothing', () => {
  const items = Array.from({ length: 11 }, (_, index) => ({ index, text: 'é'.repeat(1e6) }));
  const { extension, bytes } = formatJsonList(items, 'ships');
  const parts = Object.entries(unzipSync(bytes));
  expect(extension).toBe('zip');
  expect(parts.map(([name]) => name)).toEqual(['ships-1.json', 'ships-2.json', 'ships-3.json']);
  for (const [name, part] of parts) checkFileSize(name, part.length);
  expect(parts.flatMap(([, part]) => JSON.parse(new TextDecoder().decode(part)))).toEqual(items);
});
