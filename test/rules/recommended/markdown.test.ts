import { markdown, traditional } from '../../support/shed-source.ts';
import { expectMarks, testMarks } from './marked.ts';

testMarks('markdown-unknown-element', markdown, [
  'A List▸<String> and a List<List▸<T>>.',
  'An Optional▸<Object>, a Set▸<B> and a List▸<Link>.',
  'Any ▸<T extends Number>.',
  'A ▸<quill>pen</quill>, and ▸</ink>.',
  'Fills.\n@param cups a List▸<Cup>\n@return a {@link String List▸<Jug>}',
  'A [List▸<Cup>][String].',
  '<p>\nIn a block, `List▸<String>` and Map▸<K,V> are HTML.',
  '> Quoted\n> List▸<String>',
  'A `List<String>`, ``a ` <b2>``, {@code List<String>} and List\\<String>.',
  '```\nList<String>\n```\n\n    List<String>',
  'Map<K,V>, List<?>, a < b, a<3 and 1<2>0.',
  '<https://example.org> <me@example.org> [a](<b c>)',
  '{@link java.util.List<String>} and [java.util.List<String>]',
  'Fills.\n@param <T> the type',
  'Line<BR>Line<Br> Java<P> Java<SUP>TM</SUP> <B>bold</B>',
  '<video src="a"></video> <my-widget></my-widget> <svg><path d="M"/></svg>',
  '<!-- List<String> -->\n\nA <!-- <x> --> b.',
]);

testMarks('markdown-unbalanced-element', markdown, [
  'Is ▸<b>bold.',
  'Is bold▸</b>.',
  '<b>▸<i>Crossed</b>▸</i>',
  'Is ▸<b>bold.\n@return more▸</b>',
  'An ▸<a id="x"/> anchor.',
  '▸<ul>\n<li>One\n\n    </ul>',
  '<div>\n\n*Text*\n\n</div>',
  '<p>One<br>\n<ul><li>Two<li>Three</ul></p><hr/>',
  '<table><thead><tr><th>A<tbody><tr><td>B</table>',
  'A <a href=https://example.org/a/b>link</a> and <a href="{@docRoot}/a.html" title="a > b">another</a>.',
  '> <a\n> href="x">Quoted</a>',
  '<EM>Loud {@link String}</em>, `<i>`, {@code <i>} and Set<B>.',
]);

testMarks('markdown-invalid-entity', markdown, [
  '▸&inkblot; ▸&#xZZ; ▸&#99999999; ▸&#65x; ▸&#;',
  '<div>\n▸&nbps;\n</div>',
  '&amp; &nbsp; &#65; &#x1F600; &#10; &Aacute;',
  'AT&T; a && b; &amp without a semicolon',
  '`&inkblot;` {@code &inkblot;} \\&inkblot; [a](x?a=1&inkblot;) <https://example.org/?a&inkblot;>',
]);

testMarks('markdown-image-without-alt', markdown, [
  '▸![](a.png) ▸![ ](a.png) [▸![](a.png)](a.html)',
  '▸![][shed]\n\n[shed]: a.png',
  '▸<img src="a.png"> ▸<IMG src="alt" title="an alt text" data-alt="x"/>',
  '![A shed](a.png) ![{@code x}](a.png) `![](a.png)` \\![](a.png) ![]',
  '<img src="a.png" alt=""> <img ALT=shed src=a/b.png> <img alt src="a.png">',
  '> <img src="a.png"\n> alt="A shed">',
]);

testMarks('markdown-skipped-heading-level', markdown, [
  'Fills.\n\n▸## Care\n### Dust',
  'Fills.\n\n# Care\n▸### Dust\n# Use\n## Daily',
  'Fills.\n\n▸Care\n----\nDust it.',
  'Fills.\n\n# Care\n@return a number\n\n▸### Sign',
  'Fills.\n\nCare\n====\nDust\n----\nOften.',
  'Fills.\n\n<h4>Care</h4>\n\n## Dust',
  'Fills.\n\n---\n\n```\n## code\n```\n\\## text and {@link Shed##a b}',
  '-----\nA banner\n-----',
]);

testMarks('unclosed-code-fence', markdown, [
  'Fills.\n▸```java\nfill();\n@return a number',
  'Fills.\n▸````\nfill();\n```',
  'Fills.\n▸~~~\nfill();\n```',
  'Fills.\n▸```\nfill();```',
  'Fills.\n```\nfill();\n````\n@return a number',
  'Fills.\n- One\n  ```\n  fill();\n  ```\n> ~~~\n> a\n> ~~~',
  'Fills ```a``` and {@snippet :\n```\n}',
  'Fills.\n\n    ```',
]);

testMarks('extra-table-cell', markdown, [
  '| a | b |\n|---|---|\n| 1 | 2 | ▸3 | 4 |\n| 1 | `2|▸3` |',
  'a | b\n--|--\n1 | 2 | ▸3',
  '| a | b |\n|---|---|\n| 1 |\n| 1 | 2 | |\n| `1\\|2` | {@code 3|4} |',
  '```\n| a |\n|---|\n| 1 | 2 |\n```',
]);

testMarks('undefined-link-label', markdown, [
  'See ▸[the shop][some name], ▸[the note][1], ▸[some name][] and !▸[a shed][shed-1].',
  'See ▸[this one][#fill(int[])].',
  'See [the shop][some name].\n\n[some name]: a.html\n@return ▸[the shop][some name]',
  'See [the shop][Some  Name] and [some name][].\n\n[some name]: a.html',
  'See [the text][String], [this one][#fill(int)], [a gap][Nowhere] and [plain words].',
  'a[i + 1][j - 1], cells[row][0], [0][1], int[][], [a-zA-Z][0-9] and [first][i + 1]',
  '`[the shop][some name]` \\[the shop][some name] [the shop][some name](a.html)',
]);

testMarks('tag-shown-as-code', markdown, [
  'Fills ` it.\n▸@param cups the `cups`',
  'Fills.\n\n    ▸@return a number',
  'Fills.\n\n    @param other an example\n\nOr\n\n    @version 1.0',
  'Fills.\n\n    @return an example\n\n@return a number',
  'Fills.\n```\n@param cups an example\n```\nand `@param cups`, `a\n@Override b`',
  'Fills.\n    @param cups how many',
]);

test.each(['markdown-unknown-element', 'unclosed-code-fence'])('%s needs a Markdown comment', async (id) => {
  const text = 'A List<String>.\n```';
  await expectMarks(id, traditional(text));
  await expectMarks(id, markdown(text), ['--release', '21']);
  await expectMarks(id, markdown(text), ['--profile', 'javac']);
});

test('the groups of -Xdoclint govern the rules', async () => {
  await expectMarks('markdown-unknown-element', markdown('A List<String>.'), ['-Xdoclint:all,-html']);
  await expectMarks('markdown-unknown-element', markdown('A List▸<String>.'), ['-Xdoclint:html']);
});
