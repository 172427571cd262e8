import type { IToken } from 'chevrotain';
import type { CommentSyntax, JdkVersion } from '../dialect/jdk-capabilities.ts';
import { DEFAULT_JDK, JDKS } from '../dialect/jdks.ts';
import type { CommentRange } from '../java/declarations.ts';
import { Lexer } from '../java/lexer.ts';
import { InputError } from '../util/errors.ts';
import { LIMITS } from '../util/limits.ts';
import { memoize } from '../util/memoize.ts';
import { CommentText } from './comment-text.ts';
import { Failure } from './cursor.ts';
import type { Content, DocComment, DocTree, Fault, ReferenceTarget, Tag } from './doc-tree.ts';
import { CommentGrammar, type ParsedTree } from './grammar/comment-grammar.ts';
import { CommentLexer } from './lexer/comment-lexer.ts';
import { withMarkdownLinks } from './markdown/links.ts';
import { ReferenceParser } from './reference/reference-parser.ts';

/** A text without delimiters or margins, and the map from its offsets to the source file. */
type MappedText = Pick<CommentText, 'text' | 'toSource'>;

/** Up to this many tags, a search of their names is quicker than making a set of them. */
const FEW_TAGS = 32;

class ParsedComment implements DocComment {
  readonly text: string;
  readonly description: readonly Content[];
  readonly blockTags: readonly (Tag | Fault)[];
  private readonly tagNames: readonly string[];
  private distinctTagNames: ReadonlySet<string> | undefined;

  constructor(
    readonly style: DocComment['style'],
    private readonly source: MappedText,
    tree: ParsedTree,
  ) {
    this.text = source.text;
    this.description = tree.description;
    this.blockTags = tree.blockTags;
    this.tagNames = tree.tagNames;
  }

  get mayHaveStraySigns(): boolean {
    return /[@{]/.test(this.text);
  }

  toSource(offset: number): number {
    return this.source.toSource(offset);
  }

  has(tagName: string): boolean {
    if (this.tagNames.length <= FEW_TAGS) return this.tagNames.includes(tagName);
    return (this.distinctTagNames ??= new Set(this.tagNames)).has(tagName);
  }
}

export class CommentParser {
  readonly references: ReferenceParser;
  private readonly lexer: CommentLexer;
  private readonly grammar: CommentGrammar;

  /** @param validate has Chevrotain check the grammars themselves, which only tests need */
  constructor(validate = false, syntax: CommentSyntax = JDKS[DEFAULT_JDK].javac) {
    this.references = new ReferenceParser(validate, syntax);
    this.lexer = new CommentLexer(this.references, syntax, validate);
    this.grammar = new CommentGrammar(syntax, validate);
  }

  /** @throws InputError if the comment is past a limit */
  parse(source: string, range: CommentRange): DocComment {
    return this.parseText(new CommentText(source, range), range.style);
  }

  /** Parses text that has no delimiters, such as the body of an HTML file. */
  parseText(source: MappedText, style: DocComment['style']): DocComment {
    return new ParsedComment(style, source, this.parseTree(source, style));
  }

  /**
   * Strips all the comments, then cuts them all into tokens, and then parses them, which is faster than one by one.
   * @throws InputError if any of them is past a limit, without saying which
   */
  parseAll(comments: readonly { readonly source: string; readonly range: CommentRange }[]): DocComment[] {
    return comments
      .map(({ source, range }) => ({ source: new CommentText(source, range), style: range.style }))
      .map(({ source, style }) => ({ source, style, tokens: this.tokenize(source.text, style) }))
      .map(({ source, style, tokens }) => new ParsedComment(style, source, this.toTree(source.text, style, tokens)));
  }

  /** Equal references share one target, within a tree and between trees. */
  parseTree(source: MappedText, style: DocComment['style']): ParsedTree {
    try {
      return this.toTree(source.text, style, this.tokenize(source.text, style));
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.message, source.toSource(error.offset ?? 0)) : error;
    }
  }

  private tokenize(text: string, style: DocComment['style']): IToken[] {
    if (text.length <= LIMITS.commentLength) return this.lexer.tokenize(text, style);
    throw new InputError(`a comment is longer than ${LIMITS.commentLength} characters`);
  }

  private toTree(text: string, style: DocComment['style'], tokens: IToken[]): ParsedTree {
    const tree = this.grammar.parse(text, style, tokens);
    return style === 'markdown' && text.includes('[') ? { ...tree, ...this.addLinks(text, tree) } : tree;
  }

  private addLinks(text: string, { description, blockTags }: DocTree): DocTree {
    const link = (content: readonly Content[]): readonly Content[] => withMarkdownLinks(text, content, this.references);
    return {
      description: link(description),
      blockTags: blockTags.map((tag) => (tag.kind === 'tag' ? { ...tag, content: link(tag.content) } : tag)),
    };
  }
}

/** All runs share one parser for each JDK, because building it costs more than parsing a file's comments. */
export const parserOf = memoize((jdk: JdkVersion) => new CommentParser(false, JDKS[jdk].javac));

/** The parser of the newest JDK. */
export const sharedParser = (): CommentParser => parserOf(DEFAULT_JDK);

/** Parses what `{@link}` takes, such as `Shed#open(int)`. It gives `undefined` if the text is not a reference. */
export function parseReference(text: string): ReferenceTarget | undefined {
  const target = sharedParser().references.parse(text, 'any');
  return target instanceof Failure ? undefined : structuredClone(target);
}

/**
 * Parses the doc comment that `text` begins with, traditional or Markdown.
 * @throws InputError if there is none, or it is past a limit
 */
export function parseComment(text: string): DocComment {
  const lexer = new Lexer(text, true);
  const [range] = lexer.comments;
  if (!range) throw new InputError(lexer.fault?.message ?? 'the text does not begin with a doc comment');
  const source = new CommentText(text, range);
  // The caller gets a copy, so that changing it cannot affect later runs.
  return new ParsedComment(range.style, source, structuredClone(sharedParser().parseTree(source, range.style)));
}
