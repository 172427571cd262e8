import { hasAttributes, type Mark, marksWithin, type Passage } from './passage.ts';
import { endOfWords, indentAt, insert, isBlank, remove, replace, safe } from './repair.ts';
import { endTagAt } from './unclosed.ts';

/** Plans the repairs of elements that are whole, but stand in the wrong order or in the wrong parent. */
export function mendNesting(passage: Passage): void {
  const { marks } = passage;
  for (const [at, mark] of marks.entries()) {
    const next = marks[at + 1];
    if (next && mark.node && next.node && passage.areNeighbours(mark, next)) swapCrossed(passage, mark, next);
    if (mark.name === 'pre' && !mark.isEnd && mark.partner) mendPre(passage, mark, mark.partner);
  }
  mendLists(passage);
}

/** `<code><pre>…</pre></code>` and `<b><i>…</b></i>`. */
function swapCrossed(passage: Passage, first: Mark, second: Mark): void {
  const [firstPartner, secondPartner] = [first.partner, second.partner];
  if (!firstPartner || !secondPartner || first.isEnd !== second.isEnd) return;
  if ([first, second, firstPartner, secondPartner].some((mark) => passage.isPlanned(mark))) return;
  const textOf = ({ start, end }: Mark) => passage.text.slice(start, end);
  const swap = (a: Mark, b: Mark) => [replace(a, textOf(b)), replace(b, textOf(a))];
  if (first.isEnd) {
    const areRequired = [first, second].every(
      ({ element }) => element?.endTag === 'required' || element?.kind === 'part',
    );
    if (!areRequired || firstPartner.start > secondPartner.start) return;
    passage.plan(safe(...swap(first, second)), secondPartner, second);
  } else if (first.element?.kind === 'inline' && (second.name === 'pre' || second.element?.headingLevel)) {
    const endsInOrder = firstPartner.start < secondPartner.start;
    const [one, other] = endsInOrder ? [firstPartner, secondPartner] : [secondPartner, firstPartner];
    if (!passage.areNeighbours(one, other)) return;
    // Within `<pre>`, the line ends between the tags would show.
    const join = (a: Mark, b: Mark, text: string) => replace({ start: a.start, end: b.end }, text);
    const starts = join(first, second, textOf(second) + textOf(first));
    const ends = join(one, other, textOf(firstPartner) + textOf(secondPartner));
    passage.plan(safe(starts, ends), second, secondPartner);
  }
}

function mendPre(passage: Passage, open: Mark, close: Mark): void {
  const inner = marksWithin(passage, open);
  if (inner.some(({ name }) => name === 'pre')) return;
  // javac takes `<sub>` in `<pre><code>`, which looks the same.
  const refused = inner.filter(({ name, isEnd }) => !isEnd && /^(?:su[bp]|small|img)$/.test(name));
  const hasCode = /<(?:code|tt)\b|\{@(?:code|link)\s/i.test(passage.text.slice(open.end, close.start));
  const name = hasCode ? 'span' : 'code';
  const blocks = inner.filter(({ element }) => element?.kind !== 'inline');
  if (blocks.length === 0) {
    // A browser drops a line end after `<pre>`. After `<pre><code>` javadoc does, but not after `<pre><span>`.
    const from = hasCode ? close.start - passage.text.slice(open.end, close.start).trimStart().length : open.end;
    passage.plan(safe(insert(from, `<${name}>`), insert(close.start, `</${name}>`)), ...refused);
  }
  // Formatters put these on the blank lines of a sample.
  for (const mark of blocks) {
    const before = passage.before(mark);
    if (mark.name !== 'p' || mark.isEnd || hasAttributes(mark) || !isBlank(before + passage.after(mark))) continue;
    passage.fixes.set(mark.start, safe(replace({ start: mark.start - before.length, end: mark.end }, '')));
  }
}

function mendLists(passage: Passage): void {
  const { marks, text } = passage;
  const open: Mark[] = [];
  let handledEnd = 0;
  for (const [at, mark] of marks.entries()) {
    const [previous, parent] = [marks[at - 1], open.at(-1)];
    const isBetweenItems =
      previous !== undefined &&
      (previous === parent ? parent.name !== 'pre' : previous.isEnd && /^(?:li|d[dt]|tr)$/.test(previous.name)) &&
      passage.areNeighbours(previous, mark);
    if (mark.name === 'li' && !mark.isEnd && !parent && mark.start >= handledEnd) {
      handledEnd = wrapItems(passage, at);
    } else if (parent && isBetweenItems && mark.name === 'br') {
      passage.plan(safe(remove(text, mark)), mark);
    } else if (
      parent &&
      isBetweenItems &&
      previous.name === 'li' &&
      /^[ou]l$/.test(mark.name) &&
      !mark.isEnd &&
      mark.partner
    ) {
      // A list that follows an item belongs in that item.
      passage.plan(safe(remove(text, previous), insert(mark.partner.end, `</${previous.written}>`)), mark);
    } else if (
      mark.name === 'li' &&
      mark.isEnd &&
      !mark.partner &&
      parent &&
      isBetweenItems &&
      /^ ?\w/.test(passage.after(mark))
    ) {
      passage.plan(safe(replace(mark, `<${mark.written}>`)), mark);
    }
    if (!/^(?:[odu]l|menu|table|pre)$/.test(mark.name)) continue;
    if (!mark.isEnd) open.push(mark);
    else if (mark.partner) open.length = Math.max(0, open.lastIndexOf(mark.partner));
  }
}

/**
 * Puts a list around items that have none. A browser shows them with bullets.
 * @returns where the items end
 */
function wrapItems(passage: Passage, from: number): number {
  const { marks, text } = passage;
  const first = marks[from] as Mark;
  const items = [first];
  let boundary: Mark | undefined;
  for (let at = from + 1, mark; !boundary && (mark = marks[at]); at++) {
    const last = items.at(-1) as Mark;
    if (mark.name === 'li' && (!last.isEnd || passage.areNeighbours(last, mark))) items.push(mark);
    else if (last.isEnd || mark.element?.kind !== 'inline') boundary = mark;
  }
  const last = items.at(-1) as Mark;
  const end = last.isEnd ? last.end : endOfWords(text, boundary?.start ?? passage.end);
  const ownEnd = boundary?.isEnd && /^[ou]l$/.test(boundary.name) && !boundary.partner ? boundary : undefined;
  const name = ownEnd?.written ?? 'ul';
  const hasOwnLine = isBlank(passage.before(first)) && text.lastIndexOf('\n', first.start) >= 0;
  const opening = insert(first.start, `<${name}>${hasOwnLine ? `\n${indentAt(text, first.start)}` : ''}`);
  const edits = ownEnd ? [opening] : [opening, endTagAt(passage, first, end, name)];
  const isPlain = ownEnd !== undefined || !/\n\s*\n/.test(text.slice(last.end, end));
  const isSpokenOf = passage.standsLikeWord(first);
  passage.plan({ safe: isPlain && !isSpokenOf, edits }, ...items, ...(ownEnd ? [ownEnd] : []));
  return end;
}
