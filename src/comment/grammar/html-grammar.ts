import { EmbeddedActionsParser, type IOrAlt, type IToken } from 'chevrotain';
import { DEFAULT_JDK, JDKS } from '../../dialect/jdks.ts';
import type { Attribute, AttributeValue, Content, Entity, Fault, HtmlDeclaration, StartTag, Tag } from '../doc-tree.ts';
import * as Html from '../lexer/html-tokens.ts';
import { attributeNode, rangeOf, TreeBuilder } from './tree-builder.ts';

/** The productions for the HTML in a traditional comment. `CommentGrammar` has the whole language. */
export abstract class HtmlGrammar extends EmbeddedActionsParser {
  protected tree = new TreeBuilder('', 'traditional', JDKS[DEFAULT_JDK].javac);
  protected abstract readonly inlineTags: IOrAlt<Tag | Fault>[];

  /** Everything that begins with `<`. */
  protected readonly kindsOfHtml: IOrAlt<Content>[] = [
    { ALT: () => this.bareStartTag(this.CONSUME(Html.BareStartTag)) },
    { ALT: () => this.SUBRULE(this.startTag) },
    { ALT: () => this.endTag(this.CONSUME(Html.EndTag)) },
    { ALT: () => this.leaf('html-comment', this.CONSUME(Html.HtmlComment)) },
    { ALT: () => this.leaf('cdata', this.CONSUME(Html.Cdata)) },
    { ALT: () => this.leaf('doctype', this.CONSUME(Html.Doctype)) },
    { ALT: () => this.fault(this.CONSUME(Html.HtmlFault)) },
  ];

  /** `<name attribute…>` or `<name attribute…/>`. */
  private readonly startTag = this.RULE('startTag', (): StartTag => {
    const open = this.CONSUME(Html.StartTagOpen);
    const attributes: Attribute[] = [];
    this.MANY(() => attributes.push(this.SUBRULE(this.attribute)));
    const close = this.CONSUME(Html.StartTagClose);
    return this.ACTION(() => this.tree.startTag(open, attributes, close));
  });

  /** `name`, `name=value`, `name="value"` or `name='value'`. */
  private readonly attribute = this.RULE('attribute', (): Attribute => {
    const name = this.CONSUME(Html.AttributeName);
    const value = this.OPTION(() => this.SUBRULE(this.attributeValue));
    return this.ACTION(() => attributeNode(name, value, this.LA(0)));
  });

  /** Text, entities and inline tags. The tags here do not count among those that the comment has. */
  private readonly attributeValue = this.RULE('attributeValue', (): AttributeValue => {
    const open = this.CONSUME(Html.ValueOpen);
    const mark = this.tree.mark();
    const content: Content[] = [];
    this.MANY(() => content.push(this.OR([...this.valueParts, ...this.inlineTags])));
    const close = this.CONSUME(Html.ValueClose);
    this.tree.forgetTagsSince(mark);
    return this.ACTION(() => this.tree.attributeValue(open, content, close));
  });

  private readonly valueParts: IOrAlt<Content>[] = [
    { ALT: () => this.leaf('text', this.CONSUME(Html.ValueText)) },
    { ALT: () => this.SUBRULE(this.entity) },
  ];

  /** `&name;`, `&#digits;` or `&#xdigits;`. */
  protected readonly entity = this.RULE('entity', (): Entity | Fault =>
    this.OR<Entity | Fault>([
      {
        ALT: () => {
          const token = this.CONSUME(Html.Entity);
          return this.ACTION(() => ({ kind: 'entity', ...rangeOf(token), name: token.image.slice(1, -1) }));
        },
      },
      { ALT: () => this.fault(this.CONSUME(Html.EntityFault)) },
    ]),
  );

  private bareStartTag(token: IToken): StartTag {
    return this.ACTION(() => this.tree.bareStartTag(token));
  }

  private endTag(token: IToken): Content {
    return this.ACTION(() => this.tree.endTag(token));
  }

  protected leaf(kind: 'text' | HtmlDeclaration['kind'], token: IToken): Content {
    return this.ACTION(() => ({ kind, ...rangeOf(token) }));
  }

  /** The node for a fault token, and for what was given up with it from `first` on. */
  protected fault(token: IToken, first?: IToken): Fault {
    return this.ACTION(() => this.tree.fault(token, first));
  }
}
