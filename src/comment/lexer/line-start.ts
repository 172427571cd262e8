import { type IToken, tokenMatcher } from 'chevrotain';
import { BlockTagOpen, ParameterName } from './block-tag-tokens.ts';
import { token } from './define-token.ts';
import * as Html from './html-tokens.ts';
import { ContentClose, InlineTagOpen, NamelessInlineTag } from './inline-tag-tokens.ts';
import { Escape, Text } from './text-tokens.ts';

const LINE_END_WITHOUT_LATER_QUOTED_VALUE = /\n(?![^\n]*=\s*["'])[^\n]*$/;
const NAMES_ONLY = /^\{@(?:systemProperty\s[^]*|snippet\s[^:"']*)$/;
const BRACE_ON_ITS_OWN_LINE = /\n[ \t]*\}$/;

const NEVER_KEEP = [
  ...[Text, Escape, ContentClose, NamelessInlineTag],
  ...[Html.BareStartTag, Html.Entity, Html.EntityFault, Html.HtmlFault],
];
const KEEP_AFTER_LINE_END = [Html.EndTag, Html.HtmlComment, Html.Cdata, Html.Doctype];

/**
 * The blanks before an `@` that javac takes for the first thing on its line, although markup stands before it. javac
 * notes a line end inside markup, and only some kinds of text make it forget that again.
 */
export const CarriedIndent = token('CarriedIndent', {
  category: Text,
  first: ' \t@',
  match(scan, previous) {
    const markupEnd = scan.at;
    scan.skipBlanks();
    if (!scan.sees('@') || !keepsLineStart(previous, scan.text, markupEnd)) return false;
    scan.carriedAt = scan.at;
    return true;
  },
});

/** Whether javac still believes itself at the start of a line after the markup that the tokens end with. */
function keepsLineStart(tokens: readonly IToken[], text: string, end: number): boolean {
  const last = tokens.at(-1);
  if (!last || NEVER_KEEP.some((type) => tokenMatcher(last, type))) return false;
  if (KEEP_AFTER_LINE_END.includes(last.tokenType)) return last.image.includes('\n');
  const kinds = last.tokenType === Html.StartTagClose ? [Html.StartTagOpen] : [BlockTagOpen, InlineTagOpen];
  const opening = tokens.findLast((candidate) => kinds.some((kind) => tokenMatcher(candidate, kind)));
  const markup = text.slice(opening?.startOffset, end);
  if (markup.startsWith('<')) return LINE_END_WITHOUT_LATER_QUOTED_VALUE.test(markup);
  if (markup.startsWith('@')) return last.tokenType === ParameterName && markup.includes('\n');
  return NAMES_ONLY.test(markup) ? markup.includes('\n') : BRACE_ON_ITS_OWN_LINE.test(markup);
}
