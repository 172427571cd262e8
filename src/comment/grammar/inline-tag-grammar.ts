import type { IOrAlt, IToken, ParserMethod } from 'chevrotain';
import type { Attribute, Content, Fault, Reference, Tag, Word } from '../doc-tree.ts';
import { ArgumentFault, Reference as ReferenceText } from '../lexer/argument-tokens.ts';
import { endOf } from '../lexer/define-token.ts';
import { AttributeName } from '../lexer/html-tokens.ts';
import * as Inline from '../lexer/inline-tag-tokens.ts';
import { HtmlGrammar } from './html-grammar.ts';
import { attributeNode, referenceNode, snippetValue, type TagArguments, wordOf } from './tree-builder.ts';

/** The productions for inline tags. A tag whose argument is wrong becomes one fault, which ends at the fault token. */
export abstract class InlineTagGrammar extends HtmlGrammar {
  protected abstract readonly content: ParserMethod<[], Content[]>;

  protected readonly inlineTags: IOrAlt<Tag | Fault>[] = [
    { ALT: () => this.literalTag(this.CONSUME(Inline.LiteralTag)) },
    { ALT: () => this.SUBRULE(this.linkTag) },
    { ALT: () => this.SUBRULE(this.contentTag) },
    { ALT: () => this.SUBRULE(this.indexTag) },
    { ALT: () => this.SUBRULE(this.docRootTag) },
    { ALT: () => this.SUBRULE(this.inheritDocTag) },
    { ALT: () => this.SUBRULE(this.valueTag) },
    { ALT: () => this.SUBRULE(this.systemPropertyTag) },
    { ALT: () => this.SUBRULE(this.snippetTag) },
    { ALT: () => this.fault(this.CONSUME(Inline.UnterminatedLiteralTag)) },
    { ALT: () => this.fault(this.CONSUME(Inline.NamelessInlineTag)) },
  ];

  /** `{@code text}`, `{@literal text}` and every unknown inline tag. Nothing in them is parsed, so each is one token. */
  private literalTag(token: IToken): Tag | Fault {
    return this.ACTION(() => this.tree.literalTag(token));
  }

  /** `{@link reference label}` and `{@linkplain reference label}`. */
  private readonly linkTag = this.RULE('linkTag', (): Tag | Fault => {
    const open = this.CONSUME(Inline.LinkTagOpen);
    const reference = this.OPTION(() => this.SUBRULE(this.reference));
    return this.contentAndClose(open, { reference });
  });

  /** `{@return description}` and `{@summary text}`. */
  private readonly contentTag = this.RULE('contentTag', (): Tag | Fault =>
    this.contentAndClose(this.CONSUME(Inline.ContentTagOpen), {}),
  );

  /** `{@index word description}` and `{@index "phrase" description}`. */
  private readonly indexTag = this.RULE('indexTag', (): Tag | Fault => {
    const open = this.CONSUME(Inline.IndexTagOpen);
    const argument = this.OPTION(() => this.word(this.CONSUME(Inline.IndexTerm)));
    return this.contentAndClose(open, { argument });
  });

  /** `{@docRoot}`. */
  private readonly docRootTag = this.RULE('docRootTag', (): Tag | Fault =>
    this.closeTag(this.CONSUME(Inline.DocRootTagOpen), {}),
  );

  /** `{@inheritDoc}` and `{@inheritDoc Supertype}`. */
  private readonly inheritDocTag = this.RULE('inheritDocTag', (): Tag | Fault => {
    const open = this.CONSUME(Inline.InheritDocTagOpen);
    const reference = this.OPTION(() => this.SUBRULE(this.reference));
    return this.closeTag(open, { reference });
  });

  /** `{@value format field}`, where both parts are optional. */
  private readonly valueTag = this.RULE('valueTag', (): Tag | Fault => {
    const open = this.CONSUME(Inline.ValueTagOpen);
    const argument = this.OPTION(() => this.word(this.CONSUME(Inline.Format)));
    const reference = this.OPTION2(() => this.SUBRULE(this.reference));
    return this.closeTag(open, { argument, reference });
  });

  /** `{@systemProperty name}`. */
  private readonly systemPropertyTag = this.RULE('systemPropertyTag', (): Tag | Fault => {
    const open = this.CONSUME(Inline.SystemPropertyTagOpen);
    const argument = this.OPTION(() => this.word(this.CONSUME(Inline.PropertyName)));
    return this.closeTag(open, { argument });
  });

  /** `{@snippet attribute…}`, and `{@snippet attribute… :` with the text on the following lines. */
  private readonly snippetTag = this.RULE('snippetTag', (): Tag | Fault => {
    const open = this.CONSUME(Inline.SnippetTagOpen);
    const attributes: Attribute[] = [];
    this.MANY(() => attributes.push(this.SUBRULE(this.snippetAttribute)));
    const argument = this.OPTION(() => this.snippetText(this.CONSUME(Inline.SnippetBodyOpen)));
    return this.closeTag(open, { attributes, argument });
  });

  /** `name` or `name=value`. Unlike in HTML, the value holds no entities or tags. */
  private readonly snippetAttribute = this.RULE('snippetAttribute', (): Attribute => {
    const name = this.CONSUME(AttributeName);
    const value = this.OPTION(() => {
      this.CONSUME(Inline.Equals);
      return this.CONSUME(Inline.SnippetValue);
    });
    return this.ACTION(() => attributeNode(name, value && snippetValue(value), value ?? name));
  });

  /** A reference to a program element. Its inside is Java's syntax, which `ReferenceGrammar` reads. */
  protected readonly reference = this.RULE('reference', (): Reference => {
    const token = this.CONSUME(ReferenceText);
    return this.ACTION(() => referenceNode(token));
  });

  // These pieces become part of each production that calls them. Their suffix 9 keeps them apart from its own calls.

  /** Text that is not parsed, and may be empty. */
  private snippetText(before: IToken): Word {
    const token = this.OPTION9(() => this.CONSUME(Inline.SnippetText));
    return this.ACTION(() => (token ? wordOf(token) : { start: endOf(before), end: endOf(before), text: '' }));
  }

  /** The `}`, or a fault. */
  private closeTag(open: IToken, parts: TagArguments): Tag | Fault {
    const last = this.OR9(this.braceOrFault);
    return this.ACTION(() =>
      last.tokenType === Inline.TagClose ? this.tree.inlineTag(open, parts, last) : this.tree.fault(last, open),
    );
  }

  private readonly braceOrFault: IOrAlt<IToken>[] = [
    { ALT: () => this.CONSUME(Inline.TagClose) },
    { ALT: () => this.CONSUME(ArgumentFault) },
  ];

  /** A fault, or content and the `}`. Only the end of the comment can take the place of that brace. */
  private contentAndClose(open: IToken, parts: TagArguments): Tag | Fault {
    return this.OR9<Tag | Fault>([
      { ALT: () => this.fault(this.CONSUME(ArgumentFault), open) },
      {
        ALT: () => {
          const mark = this.tree.enterInlineContent(open);
          const content = this.SUBRULE(this.content);
          const close = this.OPTION9(() => this.CONSUME(Inline.ContentClose));
          return this.ACTION(() =>
            this.tree.leaveInlineContent(open, parts, content, close ?? endOf(this.LA(0)), mark),
          );
        },
      },
    ]);
  }

  protected word(token: IToken): Word {
    return this.ACTION(() => wordOf(token));
  }
}
