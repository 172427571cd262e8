import type { TokenType } from 'chevrotain';
import { lazy } from '../../util/memoize.ts';
import { Failure, JAVA_SPACE } from '../cursor.ts';
import type { InlineArgument } from '../standard-tags.ts';
import { ArgumentFault, referenceTokens } from './argument-tokens.ts';
import { ANY_CHARACTER, category, type Mode, type Pattern, token } from './define-token.ts';
import { skipEquals } from './html-tokens.ts';
import type { Scan } from './scan.ts';

const PERCENT_FORMAT = new RegExp(`%[^${JAVA_SPACE}}]*`, 'y');
const ASCII_PROPERTY_NAME = /[\w.]*/y;
const propertyNamePattern = lazy(() => /[\p{L}\p{Nl}\p{Pc}\p{Nd}\p{Mn}\p{Mc}\p{Cf}.]*/uy);
const SNIPPET_VALUE = /"[^"]*"?|'[^']*'?|[^ \t\n\f\r"'`=<>:}]*/y;
const SNIPPET_COLON = /:[ \t\f]*/y;

/** The first token of an inline tag. Most are `{@name` and the white space after it, with the name as payload. */
export const InlineTagOpen = category('InlineTagOpen');

/** Moves past `{@name`, if the table of standard tags gives that tag this kind of argument. */
function skipOpening(scan: Scan, argument: InlineArgument): boolean {
  if (!scan.accept('{@')) return false;
  const tag = scan.readTagName();
  if (tag.inline !== argument || tag.name === '') return false;
  scan.markdown?.sawInlineTag();
  return true;
}

function opening(name: string, argument: InlineArgument, enter: Mode): TokenType {
  const match: Pattern = (scan) => {
    if (!skipOpening(scan, argument)) return false;
    if (argument !== 'content') scan.skipSpace();
    return scan.tag.name;
  };
  return token(name, { category: InlineTagOpen, first: '{', match, enter });
}

/** After a fault in an inline tag, javac reads on as if the tag had ended there. */
function fault(name: string, match: Pattern): TokenType {
  return token(name, { category: ArgumentFault, match, next: 'leave' });
}

export const LinkTagOpen = opening('LinkTagOpen', 'reference', 'linkReference');
export const InheritDocTagOpen = opening('InheritDocTagOpen', 'supertype', 'supertype');
export const ContentTagOpen = opening('ContentTagOpen', 'content', 'inlineContent');
export const ValueTagOpen = opening('ValueTagOpen', 'format-and-field', 'valueFormat');
export const DocRootTagOpen = opening('DocRootTagOpen', 'nothing', 'tagEnd');
export const SnippetTagOpen = opening('SnippetTagOpen', 'snippet', 'snippetAttributes');
export const IndexTagOpen = opening('IndexTagOpen', 'term', 'indexTerm');
export const SystemPropertyTagOpen = opening('SystemPropertyTagOpen', 'property-name', 'propertyName');

/** `{@` without a name. Where there are escapes, `{@@` is plain text outside HTML attributes. */
export const NamelessInlineTag = token('NamelessInlineTag', {
  first: '{',
  match(scan) {
    if (!scan.accept('{@') || (scan.sees('@') && !scan.inStartTag && scan.syntax.readsEscapes)) return false;
    scan.markdown?.sawInlineTag();
    return new Failure('no-tag-name', scan.at);
  },
});

// The end of a tag

/** The `}` of a tag that has no content to parse. */
export const TagClose = token('TagClose', { match: (scan) => scan.accept('}'), next: 'leave' });

/** The `}` after a label or other content. */
export const ContentClose = token('ContentClose', { first: '}', match: (scan) => scan.accept('}'), next: 'leave' });

/** It is empty, and leaves one mode after another until the `@` can begin a block tag. Only older JDKs have it. */
export const ContentCutShort = token('ContentCutShort', {
  skipped: true,
  first: '@',
  match(scan, previous) {
    const last = previous.at(-1);
    if (!scan.sees('@') || last?.tokenType === LiteralTag || !last?.image.includes('\n')) return false;
    scan.carriedAt = scan.at;
    return true;
  },
  next: 'leave',
});

/** The content of a tag in an HTML attribute, where only the tag's extent matters. */
export const UnreadContent = token('UnreadContent', {
  skipped: true,
  first: ANY_CHARACTER,
  match: (scan) => scan.inStartTag && skipBalancedText(scan),
});

export const UnexpectedContent = fault('UnexpectedContent', (scan) => {
  const start = scan.at;
  return scan.seekTagClose() && scan.accept('}') && new Failure('unexpected-content', start);
});

export const UnexpectedCharacter = fault('UnexpectedCharacter', (scan) =>
  scan.atEnd() ? new Failure('unexpected-content') : new Failure('unexpected-content', scan.at++),
);

export const UnterminatedTag = fault('UnterminatedTag', (scan) => {
  scan.seekTagClose();
  return new Failure('unterminated-inline-tag');
});

function skipBalancedText(scan: Scan): boolean {
  const start = scan.at;
  scan.seekTagClose();
  return scan.at > start;
}

// {@code}, {@literal} and unknown tags

/** A whole tag, in whose text nothing counts but that its braces balance. Its payload is the name. */
export const LiteralTag = token('LiteralTag', {
  category: InlineTagOpen,
  first: '{',
  match: (scan) => skipOpening(scan, 'literal-text') && scan.seekTagClose() && scan.accept('}') && scan.tag.name,
});

export const UnterminatedLiteralTag = token('UnterminatedLiteralTag', {
  category: InlineTagOpen,
  first: '{',
  match: (scan) => skipOpening(scan, 'literal-text') && !scan.seekTagClose() && new Failure('unterminated-inline-tag'),
});

// {@link} and {@inheritDoc}

export const NoReference = token('NoReference', {
  skipped: true,
  match: (scan) => scan.sees('}'),
  next: 'inlineContent',
});

export const LINK_REFERENCE = referenceTokens('LinkReference', 'any', 'inlineContent', 'leave');
export const SUPERTYPE = referenceTokens('Supertype', 'type', 'tagEnd', 'leave');

// {@index}

const skipTerm = (scan: Scan) => (scan.sees('"') ? scan.skipString() : scan.skipWord());

export const IndexTerm = token('IndexTerm', { match: skipTerm, next: 'inlineContent' });
export const MissingTerm = fault('MissingTerm', (scan) => !skipTerm(scan) && new Failure('no-content'));

// {@systemProperty}

export const MissingPropertyName = fault('MissingPropertyName', (scan) => scan.sees('}') && new Failure('no-content'));

/** javac lets any character be the first. */
export const PropertyName = token('PropertyName', {
  match(scan) {
    if (!scan.atEnd()) scan.at++;
    scan.skip(ASCII_PROPERTY_NAME);
    if (!scan.sees('}')) scan.skip(propertyNamePattern());
    return true;
  },
  next: 'strictTagEnd',
});

// {@value}

export const Format = token('Format', {
  match: (scan) => (scan.sees('"') ? scan.skipString() : scan.skip(PERCENT_FORMAT)),
  next: 'valueReference',
});

/** javac drops a format that lacks its closing quote, and reports nothing for it. */
export const UnclosedFormat = token('UnclosedFormat', {
  skipped: true,
  match: (scan) => scan.sees('"') && !scan.skipString(),
  next: 'valueReference',
});

export const FIELD_REFERENCE = referenceTokens('FieldReference', 'member', 'strictTagEnd', 'leave');

// {@snippet}

export const Equals = token('Equals', { match: skipEquals });

/** Plain text, with its quotes if it has any. */
export const SnippetValue = token('SnippetValue', {
  match: (scan, previous) => previous.at(-1)?.tokenType === Equals && scan.skip(SNIPPET_VALUE),
});

/** The colon and the line end before a snippet's text. */
export const SnippetBodyOpen = token('SnippetBodyOpen', {
  match: (scan) => scan.skip(SNIPPET_COLON) && scan.accept('\n'),
  next: 'snippetBody',
});

/** Text in which nothing counts but that its braces balance. */
export const SnippetText = token('SnippetText', { match: skipBalancedText });

export const MissingSnippetBody = fault('MissingSnippetBody', (scan) => {
  scan.skip(SNIPPET_COLON);
  return new Failure(scan.atEnd() ? 'no-content' : 'unexpected-content');
});
