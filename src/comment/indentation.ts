import { JAVA_SPACE } from './cursor.ts';
import type { DocComment } from './doc-tree.ts';

const INDENT = `(?:(?!\\n)[${JAVA_SPACE}])`;
const INDENT_OF_TEXT = new RegExp(`(?<=^|\\n)${INDENT}*(?=[^${JAVA_SPACE}])`, 'g');

const marginsByComment = new WeakMap<DocComment, RegExp>();

/**
 * A part of a comment's text as javac quotes it, without the indentation that all lines share. That seldom shows, so
 * the text itself keeps it.
 */
export function withoutIndentation(part: string, comment: DocComment): string {
  if (comment.style === 'markdown' || !part.includes('\n')) return part;
  let margin = marginsByComment.get(comment);
  if (!margin) {
    let least = comment.text.length;
    for (const [indent] of comment.text.matchAll(INDENT_OF_TEXT)) least = Math.min(least, indent.length);
    margin = new RegExp(`\\n${INDENT}{0,${least}}`, 'g');
    marginsByComment.set(comment, margin);
  }
  return part.replace(margin, '\n');
}
