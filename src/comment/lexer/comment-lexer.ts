import { type IToken, Lexer, type TokenType } from 'chevrotain';
import type { CommentSyntax } from '../../dialect/jdk-capabilities.ts';
import { memoize } from '../../util/memoize.ts';
import type { DocComment } from '../doc-tree.ts';
import type { ReferenceParser } from '../reference/reference-parser.ts';
import * as Block from './block-tag-tokens.ts';
import { beginScan, type Mode, token } from './define-token.ts';
import * as Html from './html-tokens.ts';
import * as Inline from './inline-tag-tokens.ts';
import { CarriedIndent } from './line-start.ts';
import { Scan, type ScanHost } from './scan.ts';
import * as Text from './text-tokens.ts';

const BLOCK_TAGS = [
  ...[Block.PlainTagOpen, Block.ParamTagOpen, Block.SeeTagOpen, Block.TypeTagOpen],
  ...[Block.SpecTagOpen, Block.SerialFieldTagOpen],
];
const FAULTY_BLOCK_TAGS = [Block.InlineTagAsBlock, Block.NamelessBlockTag];
const INLINE_TAGS = [
  ...[Inline.LiteralTag, Inline.LinkTagOpen, Inline.InheritDocTagOpen, Inline.ContentTagOpen, Inline.ValueTagOpen],
  ...[Inline.DocRootTagOpen, Inline.SnippetTagOpen, Inline.IndexTagOpen, Inline.SystemPropertyTagOpen],
  ...[Inline.UnterminatedLiteralTag, Inline.NamelessInlineTag],
];
const ENTITIES = [Html.Entity, Html.UnterminatedEntity, Html.NamelessEntity];
const HTML = [
  ...[Html.BareStartTag, Html.EndTag, Html.StartTagOpen, Html.HtmlComment, Html.Cdata, Html.Doctype],
  ...[Html.InvalidDeclaration, Html.StrayLessThan],
];
const MARKUP = [Text.EndOfComment, CarriedIndent, Text.Escape, ...INLINE_TAGS, ...HTML, ...ENTITIES];

/** Chevrotain always begins at offset 0, so this token takes it to the attributes that are to be tried. */
const SkipAhead = token('SkipAhead', {
  skipped: true,
  match(scan) {
    if (scan.at > 0) return false;
    scan.at = scan.lookAheadFrom;
    return true;
  },
  enter: 'startTag',
});

/** In each mode the first token that matches wins. Fault tokens take what the others leave, so any text can be cut. */
const MODES: Record<Mode, TokenType[]> = {
  // A block tag begins only here, and so never inside an inline tag.
  description: [...BLOCK_TAGS, ...MARKUP, ...FAULTY_BLOCK_TAGS, Text.DescriptionText],
  inlineContent: [Inline.ContentClose, Inline.UnreadContent, ...MARKUP, Text.LeftBrace, Text.InlineText],
  braces: [Text.RightBrace, ...MARKUP, Text.LeftBrace, Text.InlineText],

  // These have no fault for an unclosed start tag, since `StartTagOpen` has looked ahead through them.
  lookAhead: [SkipAhead],
  startTag: [Html.StartTagClose, Text.Space, Html.AttributeName, Html.ValueOpen],
  attributeValue: [Html.ValueText, Html.ValueClose, ...ENTITIES, ...INLINE_TAGS],

  // The arguments of inline tags.
  linkReference: [Inline.NoReference, ...Inline.LINK_REFERENCE],
  supertype: [Inline.TagClose, ...Inline.SUPERTYPE],
  indexTerm: [Inline.IndexTerm, Inline.MissingTerm],
  propertyName: [Inline.MissingPropertyName, Inline.PropertyName],
  valueFormat: [Inline.Format, Inline.UnclosedFormat, Inline.TagClose, ...Inline.FIELD_REFERENCE],
  valueReference: [Text.Space, Inline.TagClose, ...Inline.FIELD_REFERENCE],
  snippetAttributes: [
    ...[Inline.SnippetValue, Text.Space, Html.AttributeName, Inline.Equals],
    ...[Inline.TagClose, Inline.SnippetBodyOpen, Inline.MissingSnippetBody],
  ],
  snippetBody: [Inline.TagClose, Inline.SnippetText, Inline.UnterminatedTag],
  // What stands in the way of the `}` is given up as far as that brace, or only for one character.
  tagEnd: [Text.Space, Inline.TagClose, Inline.UnexpectedContent, Inline.UnterminatedTag],
  strictTagEnd: [Text.Space, Inline.TagClose, Inline.UnexpectedCharacter],

  // The arguments of block tags.
  parameterName: [Block.ParameterName, Block.MalformedParameterName],
  fieldName: [Block.FieldName, Block.MissingFieldName],
  typeName: [Text.Space, ...Block.TYPE_NAME],
  seeTarget: [
    ...[Block.MissingSeeTarget, Block.BeforeHtmlLink, Block.SeeString, Block.UnexpectedSeeTarget],
    ...Block.SEE_REFERENCE,
  ],
  url: [Block.Url, Block.IncompleteSpec],
};

/** An older JDK lacks some of the tokens, and has a few of its own. */
function modesOf(syntax: CommentSyntax): Record<Mode, TokenType[]> {
  const lacking = [
    ...(syntax.readsEscapes ? [] : [Text.Escape]),
    ...(syntax.readsDoctype ? [] : [Html.Doctype]),
    ...(syntax.readsCdata ? [] : [Html.Cdata, Html.InvalidDeclaration]),
    ...(syntax.readsValueFormats ? [] : [Inline.Format, Inline.UnclosedFormat]),
  ];
  const without = (types: readonly TokenType[], mode: Mode) => MODES[mode].filter((type) => !types.includes(type));
  const label = (mode: Mode) => [
    ...(syntax.atSignEndsLabel ? [Inline.ContentCutShort] : []),
    ...without(syntax.readsNestedTags ? lacking : [...lacking, ...INLINE_TAGS], mode),
  ];
  return {
    ...MODES,
    description: syntax.rejectsBareGreaterThan
      ? [
          ...without([...lacking, Text.DescriptionText], 'description'),
          Html.BareGreaterThan,
          Text.TextBeforeGreaterThan,
        ]
      : without(lacking, 'description'),
    inlineContent: label('inlineContent'),
    braces: label('braces'),
    supertype: syntax.readsSupertypes ? MODES.supertype : MODES.tagEnd,
    valueFormat: without(lacking, 'valueFormat'),
  };
}

const OLDER_TOKENS = [Inline.ContentCutShort, Html.BareGreaterThan, Text.TextBeforeGreaterThan];
const TOKENS = new Set([...Object.values(MODES).flat(), ...OLDER_TOKENS]);

/** Every token and every category of tokens. */
export const COMMENT_TOKENS = [...new Set([...TOKENS].flatMap((type) => [type, ...(type.CATEGORIES ?? [])]))];

/** Cuts the text of a comment, traditional or Markdown, into tokens. */
export class CommentLexer implements ScanHost {
  constructor(
    readonly references: ReferenceParser,
    readonly syntax: CommentSyntax,
    private readonly validate: boolean,
  ) {}

  private readonly lexerFor = memoize((style: DocComment['style']) => {
    const modes = modesOf(this.syntax);
    if (style === 'markdown') modes.description = [Block.SectionStart, ...modes.description];
    return new Lexer(
      { modes, defaultMode: 'description' },
      { positionTracking: 'onlyOffset', recoveryEnabled: false, skipValidations: !this.validate },
    );
  });

  tokenize(text: string, style: DocComment['style']): IToken[] {
    beginScan(new Scan(text, style, this));
    const { tokens, errors } = this.lexerFor(style).tokenize(text + Text.END_MARK);
    if (errors[0]) throw new Error(`no token matches in a comment: ${errors[0].message}`);
    return tokens;
  }

  /** The lexer stops where no token matches: after the tag's `>`, or at what makes the tag malformed. */
  closesStartTag(scan: Scan): boolean {
    const { at, carriedAt } = scan;
    scan.lookAheadFrom = at;
    const { tokens } = this.lexerFor('traditional').tokenize(scan.text, 'lookAhead');
    const isClosed = tokens.at(-1)?.tokenType === Html.StartTagClose;
    scan.at = at;
    if (isClosed) scan.carriedAt = carriedAt;
    return isClosed;
  }
}
