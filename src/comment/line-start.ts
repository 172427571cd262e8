import type { Content } from './doc-tree.ts';
import type { BlockHead } from './tag-syntax.ts';

const LINE_END_WITHOUT_LATER_QUOTED_VALUE = /\n(?![^\n]*=\s*["'])[^\n]*$/;

/**
 * Whether javac still believes itself at the start of a line after a node, so that an `@` there begins a block tag.
 * Some kinds of text end that belief, and others do not.
 */
export function keepsLineStart(node: Content | BlockHead, written: string): boolean {
  if (node.kind === 'text' || node.kind === 'failure') return false;
  if (node.kind === 'start-tag') return LINE_END_WITHOUT_LATER_QUOTED_VALUE.test(written);
  if (node.kind !== 'tag' && node.kind !== 'fault') return written.includes('\n');
  if (node.kind === 'tag' && node.form === 'block') {
    return node.name === 'see' ? node.argument !== undefined : node.name === 'param' && written.includes('\n');
  }
  const isNameOnly = /^\{@(?:systemProperty\s[^]*|snippet\s[^:"']*)$/.test(written);
  return isNameOnly ? written.includes('\n') : /\n[ \t]*\}$/.test(written);
}
