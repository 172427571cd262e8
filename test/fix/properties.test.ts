import fc from 'fast-check';
import { fixText, type LintedFile, lintText } from '../../src/index.ts';
import { outsideComments } from '../support/outside-comments.ts';

const RUNS = Number(process.env.FIX_RUNS ?? 40);

const PIECES =
  `<|>|&|&lt|&amp;|&x;|<p>|</p>|<p/>|<br>|</br>|<b>|</b>|<i>|</i>|<code>|</code>|</code|<tt>|</tt>|<pre>|</pre>|<ul>|</ul>|<li>|</li>
  |<h1>|</h1>|<h2>|</h2>|<font color=red>|</font>|<center>|</center>|<sub>|</sub>|<a name=x>|<a name="x"/>|<a id=x>|<a href="a b">|<a href="a>|</a>
  |<table summary="s" cellpadding=1 border=2>|<tr>|<td align=left>|</td>|</table>|<x>|</x>|<x:y a="b"/>|<html>|<\\p>|List<T>|Map<K, V>|Set<B>
  |{@code x}|{@link String|{@link String.length()}|{@link Strng}|{@link http://a.org}|@{code x}|{|}|@|*|/|\\|\\\\|u|\\u0041|\\u002a|\`|"|.|é
  |\n@param T |\n@params a |\n@param b |\n@returns |\n@return|\n@throw Error |\n@throws Error: |\n@see http://a.org |\n@Test|\n@ since |\n@inheritDoc`
    .replaceAll('\n  |', '|')
    .split('|');

const piece = fc.oneof(fc.constantFrom(...PIECES), fc.constantFrom(' ', ' ', '\n', '\n\n', 'word', ' word '));
const body = fc.array(piece, { maxLength: 24, size: 'max' }).map((pieces) => pieces.join(''));

/** Leaves out what would end the comment, or be a bad escape. */
const comment = fc
  .tuple(body, fc.constantFrom('\n * ', '\n *', '\n', '\n/// '))
  .map(([text, margin]) => {
    const lines = text.replaceAll('\n', margin);
    return margin === '\n/// ' ? `/// ${lines}\n` : `/** ${lines} */`;
  })
  .filter((text) => !/(\*|\\u002a)\/[^]|\\u(?!00)/.test(text));

const source = fc
  .tuple(comment, comment, comment, fc.constantFrom('\n', '\r\n', '\r'))
  .map(([type, method, other, lineEnd]) =>
    `${type} public interface Gate {\n${method} <T> int open(T a);\nString S = "/** < */"; /* < */\n${other} void shut();\n}\n`.replaceAll(
      '\n',
      lineEnd,
    ),
  );

const errorsOf = ({ messages }: LintedFile) =>
  messages.filter(({ fatal }) => fatal).map(({ declaration, reason }) => `${declaration} ${reason}`);
const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;
const lineEndsOf = (text: string) => new Set(text.match(/\r\n?|\n/g));

test.each([false, true])(
  'fixes keep their promises on generated comments (unsafe: %s)',
  async (unsafeFixes) => {
    const options = { config: false, path: '/Gate.java' } as const;
    let changed = 0;
    const property = fc.asyncProperty(source, async (original) => {
      const fixed = String(await fixText(original, { ...options, unsafeFixes }));
      if (fixed !== original) changed++;

      const known = errorsOf(await lintText(original, options));
      const isNew = (error: string) => !known.includes(error) || !known.splice(known.indexOf(error), 1);
      expect(errorsOf(await lintText(fixed, options)).filter(isNew)).toEqual([]);
      expect(outsideComments(fixed)).toBe(outsideComments(original));
      expect(String(await fixText(fixed, { ...options, unsafeFixes }))).toBe(fixed);

      expect(lineEndsOf(fixed)).toEqual(lineEndsOf(original));
      expect(count(fixed, /\\u/g)).toBe(count(original, /\\u/g));
      if (!unsafeFixes) expect(count(fixed, /word/g)).toBeGreaterThanOrEqual(count(original, /word/g));
    });
    await fc.assert(property, { seed: 7, numRuns: RUNS });
    expect(changed).toBeGreaterThan(RUNS / 2);
  },
  600_000,
);
