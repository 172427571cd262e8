import type { Random } from './random.ts';

const FILES = 400;
const COMMENTS_PER_FILE = 25;
const MOST_PIECES = 16;

const pieces = (...lists: string[]) => lists.flatMap((list) => list.split('¦'));

const PLAIN = pieces(' ¦ ¦ ¦\n¦\n ¦\n ¦\n\n ¦x¦word¦}¦}¦{¦@¦.');
const INLINE_TAGS = pieces(
  '{@¦{@code¦{@code ¦{@literal ¦{@link¦{@link ¦{@link String ¦{@linkplain String ¦{@docRoot¦{@docRoot}¦{@inheritDoc',
  '{@inheritDoc ¦{@index ¦{@index word ¦{@summary ¦{@return ¦{@systemProperty ¦{@value¦{@value ¦{@custom ¦{@param ',
  '{@see ¦{@code x}¦{@link String}¦}¦}¦"¦%¦%d¦@@¦@*¦@/¦*¦-¦:¦String',
);
const BLOCK_TAGS = pieces(
  'param ¦param a ¦param <T> ¦param <¦return ¦throws ¦throws Error ¦exception ¦see ¦see String ¦since ¦author ¦version ',
  'serial ¦serialData ¦serialField ¦serialField a int ¦spec ¦spec url ¦hidden ¦deprecated ¦uses ¦custom ¦code ¦link ¦¦@',
  'summary ¦value ¦snippet ¦index ¦docRoot ¦inheritDoc ¦param¦see¦return¦*',
).map((tag) => `\n @${tag}`);
const REFERENCES = pieces(
  '{@link ¦{@link ¦\n @see ¦\n @throws ¦{@value ¦{@link String#valueOf(¦{@link String¦}¦}¦)}¦String¦java.util.List¦int',
  'Object¦valueOf¦#¦#¦##¦(¦)¦<¦>¦[¦]¦[]¦,¦.¦...¦/¦java.base/¦?¦ extends ¦@¦@Deprecated ¦class¦this¦_¦1¦-¦&¦"¦\'¦:¦;¦=',
);
const HTML = pieces(
  '<¦>¦>¦</¦/>¦<a¦<a ¦<a href=¦<a href="¦<a id=\'¦">¦"¦\'¦=¦<b>¦</b>¦</a>¦<p>¦<pre>¦</pre>¦<code>¦</code>¦<ul>¦<li>¦id¦-',
  '<!¦<!--¦-->¦--¦<![CDATA[¦]]>¦<!doctype ¦<!doc¦<?¦&¦&amp¦&#¦&#x¦;¦&lt;¦41¦:¦_¦`',
);
const SNIPPETS = pieces('{@snippet¦{@snippet ¦{@snippet :¦{@snippet :\n¦:¦:\n¦lang¦id=¦=¦"¦\'¦a.b¦-¦/¦&¦}');
const ODD_CHARACTERS = pieces(
  '\t¦\f¦\r\n¦é¦中¦\u00a0¦\u2003¦\u0301¦\u200b¦\x0b¦\x1f¦\x01¦🔧¦𝒜¦$¦_¦٣¦\\u0041¦\\u0020¦*¦**',
);
const MARKDOWN_BLOCKS = pieces(
  '\n ```¦\n ````¦\n ~~~¦\n - ¦\n * ¦\n 1. ¦\n > ¦\n # ¦\n ---¦\n ===¦\n ***¦\n     ¦\n   ¦\n       ¦\n\t¦\n\n¦- ¦> ¦    ',
  '`¦`¦``¦```¦\\¦{@link Absent}¦{@link Absent}¦[Absent]¦@param b¦\n <div>¦\n <!--¦-->',
);
const MARKDOWN_LINKS = pieces(
  '[¦[¦]¦]¦][¦[]¦\\[\\]¦](¦(¦)¦]: ¦!¦\\¦`¦*¦_¦<¦>¦"¦#¦&amp;¦Absent¦String¦[Absent]¦[Absent]¦[String]¦[x][Absent]',
  '[#absent(int)]¦\n [Absent]: url¦\n |¦|¦\n |-|¦\n |-|-|\n ¦<b>¦<a href="¦<http://a¦{@code x}',
);

const SHARED = [INLINE_TAGS, INLINE_TAGS, BLOCK_TAGS, BLOCK_TAGS, REFERENCES, HTML, SNIPPETS, ODD_CHARACTERS];
const VOCABULARIES = {
  traditional: [...SHARED, HTML, HTML, REFERENCES],
  markdown: [...SHARED, ...Array(4).fill([MARKDOWN_BLOCKS, MARKDOWN_LINKS]).flat()] as string[][],
};

export type Style = keyof typeof VOCABULARIES;

/** Pieces of syntax in no order, from a few vocabularies at a time so that they often meet their own kind. */
export function soupPieces(random: Random, style: Style): string[] {
  const vocabularies = [PLAIN, ...random.several(1, 3, () => random.pick(VOCABULARIES[style]))];
  return random.several(1, MOST_PIECES, () => random.pick(random.pick(vocabularies)));
}

/** The comment that holds a text, which must not end the comment early. */
export function toComment(text: string, style: Style): string {
  const lines = (margin: string) => text.replaceAll('\n', `\n${margin}`);
  return style === 'markdown'
    ? `/// ${lines('///')}\n`
    : `/** ${lines(' *').replaceAll('*/', '* /')}${text.endsWith('\n') ? '/' : ' */'}\n`;
}

/** Sources, by path, whose comments try how the parser recovers from faults. */
export function generateTokenSoup(random: Random): Map<string, string> {
  const sources = new Map<string, string>();
  for (let file = 0; file < FILES; file++) {
    const members = Array.from({ length: COMMENTS_PER_FILE }, (_, index) => {
      const style = random.oneIn(2) ? 'markdown' : 'traditional';
      return `${toComment(soupPieces(random, style).join(''), style)}void method${index}(int a);\n`;
    });
    sources.set(`Tokens${file}.java`, `/** Soup. */\npublic interface Tokens${file} {\n${members.join('')}}\n`);
  }
  return sources;
}
