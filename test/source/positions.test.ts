import fc from 'fast-check';
import { LineTable } from '../../src/source/line-table.ts';
import { OffsetMap } from '../../src/source/offset-map.ts';

test('every offset lies at its column of its line, whatever ends the lines', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', 'b', '\t', '\f', '\r', '\n') });
  const property = fc.property(texts, (text) => {
    const table = new LineTable(text);
    const lines = text.split(/\r\n?|\n/);
    expect(lines.map((_, index) => table.lineText(index + 1))).toEqual(lines);
    for (const { index } of text.matchAll(/[^\r\n]/g)) {
      const before = text.slice(0, index).split(/\r\n?|\n/);
      expect(table.pointAt(index)).toEqual({ line: before.length, column: before.at(-1)!.length + 1, offset: index });
    }
  });
  fc.assert(property, { seed: 1 });
});

test('an offset outside the text is moved to its nearest end', () => {
  const table = new LineTable('ab\ncd');
  expect(table.pointAt(-1)).toEqual({ line: 1, column: 1, offset: 0 });
  expect(table.pointAt(99)).toEqual({ line: 2, column: 3, offset: 5 });
});

test('offsets map back across the pieces that were cut', () => {
  const map = new OffsetMap();
  map.align(2, 5);
  map.align(4, 10);
  expect([0, 1, 2, 3, 4, 5].map((offset) => map.toOriginal(offset))).toEqual([0, 1, 5, 6, 10, 11]);
});
