import type { IOrAlt, IToken } from 'chevrotain';
import type { CommentSyntax } from '../../dialect/jdk-capabilities.ts';
import type { Failure } from '../cursor.ts';
import type { Content, DocComment, DocTree, Fault, Tag, Word } from '../doc-tree.ts';
import { ArgumentFault } from '../lexer/argument-tokens.ts';
import * as Block from '../lexer/block-tag-tokens.ts';
import { COMMENT_TOKENS } from '../lexer/comment-lexer.ts';
import { endOf } from '../lexer/define-token.ts';
import { Escape, Text } from '../lexer/text-tokens.ts';
import { InlineTagGrammar } from './inline-tag-grammar.ts';
import { parserConfig } from './parser-config.ts';
import { type BlockHead, type TagArguments, TreeBuilder } from './tree-builder.ts';

export interface ParsedTree extends DocTree {
  /** The name of each block and inline tag, in no order. */
  readonly tagNames: readonly string[];
}

/**
 * The grammar of a doc comment, after the Documentation Comment Specification. This file has the comment and its block
 * tags, and the base classes have inline tags and HTML. Faulty text arrives as fault tokens, so parsing never fails.
 */
export class CommentGrammar extends InlineTagGrammar {
  constructor(
    private readonly syntax: CommentSyntax,
    validate: boolean,
  ) {
    super(COMMENT_TOKENS, parserConfig(validate));
    this.performSelfAnalysis();
  }

  parse(text: string, style: DocComment['style'], tokens: IToken[]): ParsedTree {
    this.input = tokens;
    this.tree = new TreeBuilder(text, style, this.syntax);
    const tree = this.docComment();
    const [error] = this.errors;
    if (error) throw new Error(`no production matches in a comment: ${error.message}`);
    return { description: tree.description, blockTags: tree.blockTags, tagNames: this.tree.tagNames };
  }

  /** A main description, and then block tags. */
  private readonly docComment = this.RULE('docComment', (): DocTree => {
    const mainDescription = this.SUBRULE(this.content);
    const blockTags: (Tag | Fault)[] = [];
    this.MANY(() => blockTags.push(this.SUBRULE(this.blockTag)));
    return this.ACTION(() => this.tree.comment(mainDescription, blockTags));
  });

  /** A description or a label: text, inline tags, HTML, entities and escapes, in any order. */
  protected readonly content = this.RULE('content', (): Content[] => {
    const nodes: Content[] = [];
    this.MANY(() => {
      const node = this.OR(this.contentParts);
      if (node) nodes.push(node);
      else this.tree.addText(nodes, this.LA(0), this.LA(-1).tokenType === Escape);
    });
    return nodes;
  });

  /** Text gives no node, since the lexer cuts it wherever markup might have begun, and the pieces make one. */
  private readonly contentParts: IOrAlt<Content | undefined>[] = [
    { ALT: () => void this.CONSUME(Text) },
    ...this.inlineTags,
    ...this.kindsOfHtml,
    { ALT: () => this.SUBRULE(this.entity) },
    { ALT: () => this.leaf('text', this.CONSUME(Escape)) },
  ];

  /** `@name`, the tag's arguments, and a description that runs to the next block tag. */
  private readonly blockTag = this.RULE('blockTag', (): Tag | Fault => {
    const head = this.OR(this.blockTagHeads);
    const headEnd = this.LA(0);
    const mark = this.tree.mark();
    const description = this.SUBRULE(this.content);
    return this.ACTION(() => this.tree.blockTag(head, endOf(headEnd), description, this.LA(1), mark));
  });

  private readonly blockTagHeads: IOrAlt<BlockHead>[] = [
    { ALT: () => this.SUBRULE(this.paramTag) },
    { ALT: () => this.SUBRULE(this.plainTag) },
    { ALT: () => this.SUBRULE(this.typeTag) },
    { ALT: () => this.SUBRULE(this.seeTag) },
    { ALT: () => this.SUBRULE(this.specTag) },
    { ALT: () => this.SUBRULE(this.serialFieldTag) },
    { ALT: () => this.SUBRULE(this.faultyBlockTag) },
  ];

  /** `@param name` and `@param <T>`. */
  private readonly paramTag = this.RULE('paramTag', (): BlockHead => {
    const open = this.CONSUME(Block.ParamTagOpen);
    return this.headOrFault(open, () => ({ argument: this.word(this.CONSUME(Block.ParameterName)) }));
  });

  /** `@return`, `@since`, `@deprecated` and the other tags that have only a description, unknown ones included. */
  private readonly plainTag = this.RULE('plainTag', (): BlockHead => {
    return { open: this.CONSUME(Block.PlainTagOpen), rest: {} };
  });

  /** `@throws Type`, `@exception Type`, `@provides Type` and `@uses Type`. */
  private readonly typeTag = this.RULE('typeTag', (): BlockHead => {
    const open = this.CONSUME(Block.TypeTagOpen);
    return this.headOrFault(open, () => ({ reference: this.SUBRULE(this.reference) }));
  });

  /** `@see reference`, `@see "string"` and `@see <a href="url">label</a>`. */
  private readonly seeTag = this.RULE('seeTag', (): BlockHead => {
    const open = this.CONSUME(Block.SeeTagOpen);
    return this.headOrFault(open, () =>
      this.OR<TagArguments>([
        { ALT: () => ({ reference: this.SUBRULE(this.reference) }) },
        { ALT: () => ({ argument: this.quotedString(this.CONSUME(Block.SeeString)) }) },
        {
          ALT: () => {
            this.CONSUME(Block.BeforeHtmlLink);
            return {};
          },
        },
      ]),
    );
  });

  /** `@spec URL`, whose description is the title. */
  private readonly specTag = this.RULE('specTag', (): BlockHead => {
    const open = this.CONSUME(Block.SpecTagOpen);
    return this.headOrFault(open, () => ({ argument: this.word(this.CONSUME(Block.Url)) }));
  });

  /** `@serialField name Type`. */
  private readonly serialFieldTag = this.RULE('serialFieldTag', (): BlockHead => {
    const open = this.CONSUME(Block.SerialFieldTagOpen);
    const argument = this.OPTION(() => this.word(this.CONSUME(Block.FieldName)));
    return this.headOrFault(open, () => ({ argument, reference: this.SUBRULE(this.reference) }));
  });

  /** An `@` without a name, or an inline tag without its braces. */
  private readonly faultyBlockTag = this.RULE('faultyBlockTag', (): BlockHead => {
    const open = this.CONSUME(Block.BlockTagFault);
    return { open, rest: open.payload as Failure };
  });

  /** A tag's arguments, or the fault token that stands in their place. */
  private headOrFault(open: IToken, tagArguments: () => TagArguments): BlockHead {
    const rest = this.OR9<BlockHead['rest']>([
      { ALT: tagArguments },
      { ALT: () => this.CONSUME(ArgumentFault).payload as Failure },
    ]);
    return { open, rest };
  }

  /** The string without the white space that its token ends with. */
  private quotedString(token: IToken): Word {
    return this.ACTION(() => {
      const text = token.image.slice(0, token.image.lastIndexOf('"') + 1);
      return { start: token.startOffset, end: token.startOffset + text.length, text };
    });
  }
}
