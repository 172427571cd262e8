import { CommentLexer } from '../../src/comment/lexer/comment-lexer.ts';
import { ReferenceParser } from '../../src/comment/reference/reference-parser.ts';
import { JDKS } from '../../src/dialect/jdks.ts';

const lexer = new CommentLexer(new ReferenceParser(true, JDKS[25].javac), JDKS[25].javac, true);

test.each([
  ['Plain text.', 'DescriptionText'],
  ['{@link A#b() a {c}}', 'LinkTagOpen LinkReference InlineText LeftBrace InlineText RightBrace ContentClose'],
  ['{@link A..b c}', 'LinkTagOpen MalformedLinkReference DescriptionText'],
  ['{@code a {b}}', 'LiteralTag'],
  ['{@code a', 'UnterminatedLiteralTag'],
  ['<p><b >', 'BareStartTag StartTagOpen StartTagClose'],
  ['{@summary\n@see A}', 'ContentTagOpen InlineText InlineText ContentClose'],
  ['<a b="&c;">', 'StartTagOpen AttributeName ValueOpen Entity ValueClose StartTagClose'],
  ['<a b="&c;"', 'StrayLessThan DescriptionText Entity DescriptionText'],
  ['@param <T> a', 'ParamTagOpen ParameterName DescriptionText'],
  ['@param', 'ParamTagOpen MalformedParameterName'],
])('%j is cut into %s', (text, names) => {
  expect(lexer.tokenize(text, 'traditional').map(({ tokenType }) => tokenType.name)).toEqual(names.split(' '));
});

test('in Markdown, code and HTML are text', () => {
  const tokens = lexer.tokenize('`{@code a}` <b> {@docRoot}', 'markdown');
  expect(tokens.map(({ image }) => image)).toEqual(['`{@code a}` <b> ', '{@docRoot', '}']);
});
