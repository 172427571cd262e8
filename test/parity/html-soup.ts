import { ELEMENTS, words } from '../../src/html/elements.ts';
import type { Random } from './random.ts';

const FILES = 400;
const COMMENTS_PER_FILE = 25;

const ANY_ELEMENT = [...ELEMENTS.keys(), 'T', 'video', 'B', 'Table', 'UL', 'Section', 'P'];
const COMMON_ELEMENTS = [...words('a b p p li ul ol dl dt dd pre code div span table caption tr td th img h4 section')];

const ATTRIBUTES = [
  ...words('id id href href name alt border value role summary class CLASS align width onclick data-x colour text'),
];
const VALUES = [...words('0 1 2 -1 +1 x y presentation &amp; é 中 {@docRoot} {@docRoot}/ javascript:'), '', ' '];
const URI_PIECES = [
  ...words('http: // // / a b.c : : @ ? # % %2 %41 [ ] [::1] [1:2] [::1.2.3.4] 80 . - + _ ~ ! $ , ; = | é'),
];

const TEXT = ['text', 'text', 'more text', ' ', '\n * ', '&amp;', '&bogus;', '&#9;', '<!-- note -->', '<![CDATA[x]]>'];
const LEAF_TAGS = [
  ...'{@code x}|{@code}|{@literal x}|{@link String}|{@docRoot}|{@value Integer#SIZE}|{@index word}'.split('|'),
  ...'{@systemProperty a.b}|{@custom x}|{@snippet :\n * x}|{@snippet file=x}|\n * @since 1 '.split('|'),
];
const ENCLOSING_TAGS = ['link String', 'linkplain String', 'index word', 'summary'];

function attribute(random: Random): string {
  const name = random.pick(ATTRIBUTES);
  if (random.oneIn(8)) return ` ${name}`;
  const pieces = name === 'href' && !random.oneIn(3) ? random.several(1, 6, () => random.pick(URI_PIECES)) : undefined;
  return ` ${name}="${(pieces ?? random.several(1, 2, () => random.pick(VALUES))).join('')}"`;
}

function element(random: Random, depth: number): string {
  const name = random.pick(random.oneIn(2) ? ANY_ELEMENT : COMMON_ELEMENTS);
  if (random.oneIn(8)) return `</${name}>`;
  const attributes = random.oneIn(3) ? random.several(1, 3, () => attribute(random)).join('') : '';
  const start = `<${name}${attributes}${random.oneIn(30) ? '/' : ''}>`;
  return random.oneIn(3) ? start : `${start}${soup(random, depth + 1)}</${name}>`;
}

function piece(random: Random, depth: number): string {
  if (depth > 3 || random.oneIn(4)) return random.pick(random.oneIn(3) ? LEAF_TAGS : TEXT);
  if (random.oneIn(20)) return `<a${` href="${random.several(1, 6, () => random.pick(URI_PIECES)).join('')}"`}>x</a>`;
  return random.oneIn(15) ? `{@${random.pick(ENCLOSING_TAGS)} ${soup(random, depth + 2)}}` : element(random, depth);
}

function soup(random: Random, depth: number): string {
  return random.several(0, 3, () => piece(random, depth)).join('');
}

/** Sources, by path, whose comments are random HTML, well formed tag by tag and seldom as a whole. */
export function generateHtmlSoup(random: Random): Map<string, string> {
  const sources = new Map<string, string>();
  for (let file = 0; file < FILES; file++) {
    const comment = () => `/** Soup. ${soup(random, 0)} */\n`;
    const members = Array.from({ length: COMMENTS_PER_FILE }, (_, index) => `${comment()}void method${index}();\n`);
    sources.set(`Soup${file}.java`, `${comment()}public interface Soup${file} {\n${members.join('')}}\n`);
  }
  return sources;
}
