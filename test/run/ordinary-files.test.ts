import iconv from 'iconv-lite';
import { doclint, faulty, filesNamed, headlines } from '../support/doclint.ts';
import { scratchFolder } from '../support/scratch-folder.ts';

const SOURCE = `/**
 * A café with a <x>.
 */
public interface Shed {
    /// Opens the [Gate].
    /// @param key the key
    int open();
}
`;

const lint = (content: string | Buffer, ...args: string[]) => doclint(scratchFolder({ 'Shed.java': content }), args);

const LINE_ENDS = ['\r\n', '\r', '\n'];

test.each([
  ['UTF-8 with a byte-order mark', `\ufeff${SOURCE}`],
  ['UTF-16LE with one', Buffer.from(`\ufeff${SOURCE}`, 'utf16le')],
  ['UTF-16BE with one', Buffer.from(`\ufeff${SOURCE}`, 'utf16le').swap16()],
  ['CRLF', SOURCE.replaceAll('\n', '\r\n')],
  ['CR', SOURCE.replaceAll('\n', '\r')],
  ['mixed line ends', SOURCE.replace(/\n/g, (_, at) => LINE_ENDS[at % LINE_ENDS.length])],
  ['a final Ctrl-Z', `${SOURCE}\x1a`],
  ['no final newline', SOURCE.trimEnd()],
])('%s gives the same text as a clean file', async (_, content) => {
  const expected = await lint(SOURCE);
  expect(headlines(expected)).toHaveLength(4);
  expect(await lint(content)).toEqual(expected);
});

test.each([
  ['tabs', SOURCE.replaceAll('    ', '\t')],
  ['form feeds', SOURCE.replaceAll('    ', '\f').replace('public ', 'public\f')],
])('%s give the same findings as spaces', async (_, content) => {
  expect(headlines(await lint(content))).toEqual(headlines(await lint(SOURCE)));
});

test.each([
  ['Cp1252', 'cp1252', 'café €'],
  ['ISO-8859-1', 'latin1', 'café'],
  ['GBK', 'gbk', '小屋'],
  ['MS932', 'shiftjis', '表の小屋'],
  ['UTF8', 'utf8', '🌳'],
])('-encoding %s gives the same text as UTF-8', async (name, encoding, word) => {
  const text = SOURCE.replace('café', word);
  expect(await lint(iconv.encode(text, encoding), '-encoding', name)).toEqual(await lint(text));
});

test('a file that is not valid in its encoding is linted, with one warning', async () => {
  const result = await lint(Buffer.from(SOURCE.replace('Opens', 'Öpens'), 'latin1'));
  const [warning, ...findings] = headlines(result);
  expect(warning).toMatch(/^Shed.java:2: warning: .*UTF-8/);
  expect(result.stderr).toContain('-encoding');
  expect(findings).toEqual(headlines(await lint(SOURCE)));
});

test('names may have spaces and other scripts, and resolve each other', async () => {
  const cwd = scratchFolder({
    'my farm/農場/Сарай.java': 'package 農場;\n/** {@link Πύλη#άνοιξε} {@link Πύλη#κλείσε} */\ninterface Сарай {}',
    'my farm/農場/Πύλη.java': 'package 農場;\ninterface Πύλη { void άνοιξε(); }',
  });
  expect(headlines(await doclint(cwd, ['my farm/農場/Сарай.java']))).toEqual([
    'my farm/農場/Сарай.java:2: error: reference not found',
  ]);
});

test('an argument file from Windows works', async () => {
  const cwd = scratchFolder({
    'src/new/A.java': faulty('A'),
    'my src/B.java': faulty('B'),
    files: 'src\\new\\A.java\r\n"my src\\\\B.java"\r\n',
  });
  expect(filesNamed(await doclint(cwd, ['@files']))).toEqual(['src/new/A.java', 'my src/B.java']);
});
