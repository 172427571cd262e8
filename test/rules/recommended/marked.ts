import { doclint } from '../../support/doclint.ts';
import { scratchFolder } from '../../support/scratch-folder.ts';

const MARK = '▸';

/** A source of `Shed.java`, or sources by path. A `▸` stands before each place where the rule must point. */
export type Marked = string | Record<string, string>;

/** Fails unless the rule points at the marks and nowhere else. */
export async function expectMarks(ruleId: string, marked: Marked, args: readonly string[] = []): Promise<void> {
  const expected = typeof marked === 'string' ? { 'Shed.java': marked } : marked;
  const sources = Object.entries(expected).map(([path, text]) => [path, text.replaceAll(MARK, '')]);
  const { stderr, status } = await doclint(scratchFolder(Object.fromEntries(sources)), [...args, '.']);
  expect(status).toBeLessThan(2);
  expect(stderr).not.toContain('unscannable-file');
  const findings = [...stderr.matchAll(new RegExp(`^(.*):(\\d+): warning: \\[${ruleId}\\].*\\n.*\\n(\\s*)\\^`, 'gm'))];
  const actual = sources.map(([path, text]) => {
    const lines = text.split('\n').map((line) => line.split(''));
    for (const [, , line, indent] of findings.filter((finding) => finding[1] === path)) {
      const characters = lines[Number(line) - 1];
      characters[indent.length] = MARK + characters[indent.length];
    }
    return [path, lines.map((line) => line.join('')).join('\n')];
  });
  expect(Object.fromEntries(actual)).toEqual(expected);
}

/** One test for each case. `wrap` makes a source of it. */
export function testMarks(ruleId: string, wrap: (text: string) => Marked, cases: string[], args?: string[]): void {
  test.each(cases)(`${[ruleId, ...(args ?? [])].join(' ')}: %j`, (text) => expectMarks(ruleId, wrap(text), args));
}
