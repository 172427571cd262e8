import { Failure, namePattern } from '../cursor.ts';
import { category, type Pattern, token, type TokenOptions } from './define-token.ts';
import type { Scan } from './scan.ts';

const ELEMENT_NAME = namePattern('unicode');
const ATTRIBUTE_NAME = namePattern('unicode', '\\-');
const CHARACTER_NUMBER = /#(?:\d+|[xX][\da-fA-F]+)/y;
const NUMBER_SIGN = /#[xX]?/y;
const PART_OF_CDATA = /\[(?:C(?:D(?:A(?:T(?:A)?)?)?)?)?/y;
const UNQUOTED_END = /(?=[ \t\n\f\r"'`=<>])/y;
const UNQUOTED_STOP = /[ \t\n\f\r"'`=<>&]|\{(?=@)/g;
const QUOTED_STOP = /["'&]|\{(?=@)/g;

/** A token that begins with `opening`. In a Markdown comment javac leaves HTML and entities to the text. */
function htmlToken(name: string, opening: string, { match, ...options }: TokenOptions) {
  const whole: Pattern = (scan, previous) => !scan.markdown && scan.accept(opening) && match(scan, previous);
  return token(name, { ...options, first: opening.charAt(0), match: whole });
}

const skipEntityName = (scan: Scan) => scan.skip(CHARACTER_NUMBER) || scan.readName(ELEMENT_NAME) !== '';
const skipDoctype = (scan: Scan) => scan.readName(ELEMENT_NAME).toLowerCase() === 'doctype';

// Entities

export const Entity = htmlToken('Entity', '&', { match: (scan) => skipEntityName(scan) && scan.accept(';') });

export const EntityFault = category('EntityFault');

export const UnterminatedEntity = htmlToken('UnterminatedEntity', '&', {
  category: EntityFault,
  match: (scan) => skipEntityName(scan) && new Failure('missing-semicolon'),
});

export const NamelessEntity = htmlToken('NamelessEntity', '&', {
  category: EntityFault,
  match(scan) {
    scan.skip(NUMBER_SIGN);
    return new Failure('bad-entity');
  },
});

// Start tags and their attributes

/** `<name>`, as most start tags are. */
export const BareStartTag = htmlToken('BareStartTag', '<', {
  match: (scan) => scan.readName(ELEMENT_NAME) !== '' && scan.accept('>'),
});

/** `<name`, if the tag is closed. If it is not, javac gives up only the `<` and reads the rest again as text. */
export const StartTagOpen = htmlToken('StartTagOpen', '<', {
  match(scan) {
    if (scan.readName(ELEMENT_NAME) === '') return false;
    scan.inStartTag = true;
    return (scan.inStartTag = scan.host.closesStartTag(scan));
  },
  enter: 'startTag',
});

export const StartTagClose = token('StartTagClose', {
  match(scan) {
    if (!scan.accept('>') && !scan.accept('/>')) return false;
    scan.inStartTag = false;
    return true;
  },
  next: 'leave',
});

export const AttributeName = token('AttributeName', {
  match: (scan) => scan.readName(scan.syntax.readsHyphenatedNames ? ATTRIBUTE_NAME : ELEMENT_NAME) !== '',
});

/** Moves past the `=` after an attribute's name, and the white space after that. */
export const skipEquals: Pattern = (scan, previous) => {
  if (!scan.accept('=') || previous.at(-1)?.tokenType !== AttributeName) return false;
  scan.skipSpace();
  return true;
};

/** The `=`, and the opening quote if there is one. */
export const ValueOpen = token('ValueOpen', {
  match(scan, previous) {
    if (!skipEquals(scan, previous)) return false;
    scan.quote = scan.accept('"') ? '"' : scan.accept("'") ? "'" : '';
    return true;
  },
  enter: 'attributeValue',
});

/** The closing quote. It is empty after an unquoted value. */
export const ValueClose = token('ValueClose', {
  match: (scan) => (scan.quote === '' ? scan.skip(UNQUOTED_END) : scan.accept(scan.quote)),
  next: 'leave',
});

export const ValueText = token('ValueText', {
  match(scan) {
    const { at: start, quote } = scan;
    if (quote === '') scan.seek(UNQUOTED_STOP);
    else while (scan.seek(QUOTED_STOP) === (quote === '"' ? "'" : '"')) scan.at++;
    return scan.at > start && !hasEndingAtSign(scan, start);
  },
});

/** Whether the text of a value, from `start` to the scan's position, has an `@` that an older JDK takes for a block tag. */
function hasEndingAtSign({ syntax, text, at, lookAheadFrom }: Scan, start: number): boolean {
  if (syntax.atSignEndsAttribute === 'never') return false;
  const sign = text.slice(start, at).lastIndexOf('@');
  return (
    sign >= 0 && text.slice(syntax.atSignEndsAttribute === 'tag' ? lookAheadFrom : start, start + sign).includes('\n')
  );
}

// Other HTML

/** Its payload is the element's name. */
export const EndTag = htmlToken('EndTag', '</', {
  match(scan) {
    const name = scan.readName(ELEMENT_NAME);
    scan.skipSpace();
    return name !== '' && scan.accept('>') && name;
  },
});

export const HtmlComment = htmlToken('HtmlComment', '<!--', { match: (scan) => scan.skipPast('-->') });

export const Cdata = htmlToken('Cdata', '<![CDATA[', { match: (scan) => scan.skipPast(']]>') });

export const Doctype = htmlToken('Doctype', '<!', {
  match(scan) {
    if (!skipDoctype(scan)) return false;
    // javac passes over the next character, even if it is the `>`.
    scan.at++;
    return scan.skipPast('>');
  },
});

export const HtmlFault = category('HtmlFault');

/** A `<!` that begins neither a comment nor a doctype. An unclosed CDATA section takes the rest of the comment. */
export const InvalidDeclaration = htmlToken('InvalidDeclaration', '<!', {
  category: HtmlFault,
  match(scan) {
    const afterOpening = scan.at;
    if (scan.sees('-') || skipDoctype(scan)) return false;
    scan.at = afterOpening;
    if (scan.accept('[CDATA[')) scan.at = scan.text.length;
    else scan.skip(PART_OF_CDATA);
    return new Failure('invalid-html');
  },
});

export const StrayLessThan = htmlToken('StrayLessThan', '<', {
  category: HtmlFault,
  match: () => new Failure('malformed-html'),
});

export const BareGreaterThan = htmlToken('BareGreaterThan', '>', {
  category: HtmlFault,
  match: () => new Failure('bare-greater-than'),
});
