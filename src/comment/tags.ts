import type { Content, DocComment, Fault, FaultKind, Tag } from './doc-tree.ts';

const tagsByComment = new WeakMap<DocComment, Map<string, Tag>>();
const textStarts = new WeakMap<DocComment, number>();

/** The block tags of the given names. */
export function blockTags(comment: DocComment, ...names: string[]): Tag[] {
  return comment.blockTags.filter((tag): tag is Tag => tag.kind === 'tag' && names.includes(tag.name));
}

/** Whether an earlier tag, block or inline, has the same name and argument. */
export function isRepeated(tag: Tag, comment: DocComment): boolean {
  let firstTags = tagsByComment.get(comment);
  if (!firstTags) {
    firstTags = new Map();
    collectFirst([...comment.description, ...comment.blockTags], firstTags);
    tagsByComment.set(comment, firstTags);
  }
  return firstTags.get(keyOf(tag)) !== tag;
}

function collectFirst(nodes: readonly Content[], firstTags: Map<string, Tag>): void {
  for (const node of nodes) {
    if (node.kind !== 'tag') continue;
    if (!firstTags.has(keyOf(node))) firstTags.set(keyOf(node), node);
    collectFirst(node.content, firstTags);
  }
}

function keyOf({ name, argument }: Tag): string {
  return name === 'param' ? `${name} ${argument?.text.replace(/\s/g, '') ?? ''}` : name;
}

/** Whether text stands before a tag of the description. javac does not count Markdown as text. */
export function followsText(tag: Tag, comment: DocComment): boolean {
  const holdsText = (node: Content): boolean => {
    if (node.kind === 'tag') return Boolean(node.argument?.text) || node.content.some(holdsText);
    if (node.kind === 'text') return comment.style === 'traditional' || comment.text.startsWith('@', node.start);
    return node.kind === 'entity' || node.kind === 'cdata';
  };
  const start = textStarts.get(comment) ?? comment.description.find(holdsText)?.start ?? Infinity;
  textStarts.set(comment, start);
  return start < tag.start;
}

/** What a `@param` tag names, and where the name stands. */
export function parameterOf({ argument }: Tag): { name: string; isType: boolean; start: number; end: number } {
  const { text = '', end = 0 } = argument ?? {};
  const isType = text.startsWith('<');
  const name = isType ? text.slice(1, -1).trim() : text;
  const nameEnd = isType ? end - 1 : end;
  return { name, isType, start: nameEnd - name.length, end: nameEnd };
}

export function isEmpty({ description, blockTags }: DocComment): boolean {
  return description.length + blockTags.length === 0;
}

export function isException(tag: Tag | undefined): boolean {
  return tag?.name === 'throws' || tag?.name === 'exception';
}

/** Whether a table has an entry for the fault's kind. */
export function isFaultAmong<Kind extends FaultKind>(
  fault: Fault,
  table: Readonly<Record<Kind, unknown>>,
): fault is Fault & { readonly fault: Kind } {
  return fault.fault in table;
}
