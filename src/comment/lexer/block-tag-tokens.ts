import { tokenMatcher, type TokenType } from 'chevrotain';
import { Failure, namePattern } from '../cursor.ts';
import type { BlockArgument } from '../standard-tags.ts';
import { ArgumentFault, referenceTokens } from './argument-tokens.ts';
import { ANY_CHARACTER, category, type Mode, type Pattern, token } from './define-token.ts';
import type { Scan } from './scan.ts';

const JAVA_NAME = namePattern('java');
/** After these arguments javac goes on to the text of a Markdown comment, however far it is indented. */
const SKIPS_TO_TEXT: readonly unknown[] = ['parameter', 'field-and-type', 'url'] satisfies BlockArgument[];

/** Moves past `@name` if a block tag may begin here, and if the table gives that tag this kind of argument. */
function skipOpening(scan: Scan, argument: BlockArgument | undefined): boolean {
  const start = scan.at;
  if (!scan.accept('@') || scan.readTagName().block !== argument) return false;
  const end = scan.at;
  scan.at = start;
  const beginsLine = start === scan.carriedAt || (scan.markdown ?? scan).atBlockTag();
  scan.at = end;
  return beginsLine;
}

/** Makes an `@` that follows the scan's position, after any blanks, the start of a block tag. */
function carryLineStart(scan: Scan): void {
  const { at } = scan;
  scan.skipBlanks();
  if (scan.sees('@')) scan.carriedAt = scan.at;
  scan.at = at;
}

/** The first token of a block tag, sound or faulty. */
export const BlockTagOpen = category('BlockTagOpen');

/** `@name` and the white space before the argument, which has its own mode. Its payload is the name. */
function opening(name: string, argument: BlockArgument, enter?: Mode): TokenType {
  const match: Pattern = (scan) => {
    if (!skipOpening(scan, argument) || scan.tag.name === '') return false;
    if (scan.syntax.atSignEndsTagHead) carryLineStart(scan);
    if (argument !== 'nothing') scan.skipSpace();
    scan.awaitsSection = true;
    return scan.tag.name;
  };
  return token(name, { category: BlockTagOpen, first: '@', match, enter });
}

function argument(name: string, match: Pattern): TokenType {
  return token(name, { match, next: 'leave' });
}

function fault(name: string, match: Pattern): TokenType {
  return token(name, { category: ArgumentFault, match, next: 'leave' });
}

const skipIdentifier = (scan: Scan) => scan.readName(JAVA_NAME) !== '';

export const ParamTagOpen = opening('ParamTagOpen', 'parameter', 'parameterName');
export const PlainTagOpen = opening('PlainTagOpen', 'nothing');
export const TypeTagOpen = opening('TypeTagOpen', 'type', 'typeName');
export const SeeTagOpen = opening('SeeTagOpen', 'see-target', 'seeTarget');
export const SpecTagOpen = opening('SpecTagOpen', 'url', 'url');
export const SerialFieldTagOpen = opening('SerialFieldTagOpen', 'field-and-type', 'fieldName');

/** An `@` that begins a line but no block tag. Its payload is a `Failure`. */
export const BlockTagFault = category('BlockTagFault', BlockTagOpen);

export const NamelessBlockTag = token('NamelessBlockTag', {
  category: BlockTagFault,
  first: '@',
  match(scan) {
    if (!skipOpening(scan, 'nothing')) return false;
    if (scan.syntax.atSignEndsTagHead) carryLineStart(scan);
    scan.awaitsSection = true;
    return new Failure('no-tag-name', scan.at);
  },
});

/** After an inline tag without its braces, javac reads no more of the comment. */
export const InlineTagAsBlock = token('InlineTagAsBlock', {
  category: BlockTagFault,
  first: '@',
  match(scan) {
    if (!skipOpening(scan, undefined)) return false;
    const failure = new Failure('inline-tag-as-block', scan.at - 1);
    scan.at = scan.text.length;
    return failure;
  },
});

/** In a Markdown comment, the white space between a block tag's head and its description. It may be empty. */
export const SectionStart = token('SectionStart', {
  skipped: true,
  first: ANY_CHARACTER,
  match(scan, previous) {
    const last = previous.at(-1);
    if (!scan.awaitsSection || !last) return false;
    scan.awaitsSection = false;
    const isFaulty = tokenMatcher(last, ArgumentFault) || tokenMatcher(last, BlockTagFault);
    scan.markdown?.startSection(!isFaulty && !SKIPS_TO_TEXT.includes(scan.tag.block));
    return true;
  },
});

// @param

function skipTypeParameterOpen(scan: Scan): boolean {
  if (!scan.accept('<')) return false;
  scan.skipSpace();
  return true;
}

/** `name` or `<T>`. */
export const ParameterName = argument('ParameterName', (scan) => {
  const isName = skipTypeParameterOpen(scan) ? skipIdentifier(scan) && scan.accept('>') : skipIdentifier(scan);
  if (isName && scan.syntax.atSignEndsTagHead) carryLineStart(scan);
  return isName;
});

export const MalformedParameterName = fault('MalformedParameterName', (scan) =>
  skipTypeParameterOpen(scan) && skipIdentifier(scan)
    ? new Failure('gt-expected', scan.at)
    : new Failure('identifier-expected'),
);

// @throws, @uses, @provides and @serialField

export const FieldName = token('FieldName', { match: skipIdentifier, next: 'typeName' });
export const MissingFieldName = fault('MissingFieldName', () => new Failure('identifier-expected'));
export const TYPE_NAME = referenceTokens('TypeName', 'type', 'leave', 'leave');

// @see

export const MissingSeeTarget = fault(
  'MissingSeeTarget',
  (scan) => scan.reachesSectionEnd() && new Failure('no-content'),
);

/** It is empty: the HTML link is read as the tag's description. */
export const BeforeHtmlLink = argument('BeforeHtmlLink', (scan) => scan.sees('<'));

/** A quoted string and the white space after it. Nothing else may follow in the tag. */
export const SeeString = argument(
  'SeeString',
  (scan) => scan.sees('"') && scan.skipString() && scan.reachesSectionEnd(),
);

export const UnexpectedSeeTarget = fault('UnexpectedSeeTarget', (scan) => {
  if (scan.sees('"')) scan.skipString();
  else if (scan.sees('#') || skipIdentifier(scan)) return false;
  return new Failure('unexpected-content');
});

export const SEE_REFERENCE = referenceTokens('SeeReference', 'any', 'leave', 'leave');

// @spec

/** A word that is followed by a title. */
export const Url = argument('Url', (scan) => {
  if (!scan.skipWord()) return false;
  const end = scan.at;
  const hasTitle = !scan.reachesSectionEnd() || scan.sees('@@') || scan.sees('@*');
  scan.at = end;
  return hasTitle;
});

export const IncompleteSpec = fault('IncompleteSpec', (scan) => new Failure(scan.skipWord() ? 'no-title' : 'no-url'));
