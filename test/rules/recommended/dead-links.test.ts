import { expectMarks, testMarks } from './marked.ts';

const shed = (comment: string) => `/** ${comment} */
public class Shed extends Base {
  private int size;
  public int size() { return size; }
  protected int depth;
  void sweep() {}
  private void open() {}
  public void open(int wide) {}
  private static class Lock { public void turn() {} }
  /** Uses {@link #size} and {@link Lock}. */
  void inner() {}
}
class Base { public void air() {} public static final int WALLS = 4; public static class Door {} }
class Tool { public void use() {} }
`;

testMarks('link-to-unpublished', shed, [
  '{@link ▸#size} {@linkplain ▸#sweep() a} {@link ▸#open()}\n@see ▸Lock',
  '{@link ▸Base} {@link ▸Tool#use()} {@link ▸Lock#turn()} {@link ▸Base.Door}',
  '{@link #size()} {@link #depth} {@link #open(int)} {@link #open} {@link String} {@link java.util} {@link Nowhere}',
  '{@link #air()} {@link Shed#air()} {@link Base#air()} {@link #WALLS} {@link Door}',
  '{@value #size} {@code Lock}',
  '{@link #size}\n@hidden',
]);

testMarks(
  'link-to-unpublished',
  (text) => shed(text).replace('{@link #size} and {@link Lock}', 'it'),
  ['{@link #sweep()} {@link Base} {@link ▸#size}'],
  ['-package'],
);

test('link-to-unpublished spares comments that have no page', async () => {
  const inPackage = (name: string, mark: string) => `package ${name};\n${shed(`{@link ${mark}#size}`)}`;
  await expectMarks('link-to-unpublished', {
    'src/main/java/module-info.java': 'module shed { exports open; exports friends to java.sql; }',
    'src/main/java/open/Shed.java': inPackage('open', '▸'),
    'src/main/java/friends/Shed.java': inPackage('friends', ''),
    'src/main/java/closed/Shed.java': inPackage('closed', ''),
    'src/test/java/checks/Shed.java': inPackage('checks', ''),
  });
});

const linkingTo = (references: string) => ({
  'yard/Shed.java': `package yard;\n/** <a id="own"></a> ${references.replace(/\S+/g, '{@link $& a}')} */\npublic class Shed {}`,
  'yard/package-info.java': '/** <h2 id="plan">Plan</h2> */\npackage yard;',
  'module-info.java': '/** <h2 id="rules">Rules</h2> */\nmodule garden { exports yard; }',
  'yard/Tool.java': `package yard;
/** <h2 id=care>Care</h2> <h2>Daily use</h2> {@index "rust proof"} {@systemProperty tool.size} */
public class Tool extends Base {
  /// Cuts.
  ///
  /// # Sharp {@code and} \`safe\` edges
  public int blade;
  /** {@snippet id='sample' :\n} */
  public void use() {}
  /** {@index whet} */
  public int a;
  /** {@systemProperty edge.angle} */
  public int b;
  /** @spec https://example.com Steel Grades */
  public int c;
  /** <a id\\u003dhone></a> */
  public int d;
  /** <a id="nested"></a> */
  public class Part {}
}
/** <a id="base"></a> */
class Base { /** <a id="inherited"></a> */ public void oil() {} }`,
});

testMarks('unknown-fragment', linkingTo, [
  '▸##care ▸Tool##own ▸Tool##Care ▸Tool##nested ▸Tool##base ▸Tool##daily-heading',
  '▸yard##rules ▸garden/##plan',
  '##own Tool##care Tool##sample Tool##inherited Tool.Part##nested yard##plan garden/##rules',
  'Tool##daily-use-heading Tool##sharp-safe-edges-heading Tool##rustproof Tool##tool.size',
  'Tool##whet Tool##edge.angle Tool##SteelGrades Tool##hone',
  'Tool##blade Tool##method-summary Tool##class-description yard##package-description',
  'String##anything java.util##anything java.base/##anything Nowhere##anything',
]);

const namesakes = (comment: string) => `public class Shed {
  private static final int TOOL = 1, URL = 2, KEY = 3;
  public interface URL {}
  /** ${comment} */
  public <TOOL> void hang() {}
}
`;

testMarks('link-to-unpublished', namesakes, ['{@link TOOL} {@link URL} {@link ▸KEY} {@link ▸#TOOL}']);
