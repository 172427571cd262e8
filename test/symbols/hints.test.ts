import { linking, lintProject } from '../support/lint-project.ts';

const SHED = 'class Shed { int width; void open(int degrees, String[] keys) {} static class Door {} }';

test.each([
  ['#opne', 'did you mean #open?'],
  ['#open(int)', 'did you mean #open(int, String[])?'],
  ['#widht', 'did you mean #width?'],
  ['java.util.List#sise()', 'did you mean #size()?'],
  ['Strnig', 'did you mean String?'],
  ['Shed.Dor', 'did you mean Shed.Door?'],
  ['java.util.Lsit', 'did you mean java.util.List?'],
  ['List#size()', 'import java.util.List, or write its full name'],
  ['Saw', 'import tools.Saw, or write its full name'],
  ['Shed.width', 'did you mean Shed#width?'],
  ['Shed#Door', 'did you mean Shed.Door?'],
  ['#getObject()', undefined],
  ['Xylophone', undefined],
])('%s gets the hint %s', async (reference, hint) => {
  const files = {
    'yard/Shed.java': linking(reference, SHED, 'package yard;'),
    'tools/Saw.java': 'package tools; public class Saw {}',
  };
  expect((await lintProject(files)).hints).toEqual([hint]);
});

test.each([
  ['degree', 'int degrees, int speed', 'did you mean degrees?'],
  ['angle', 'int degrees', 'did you mean degrees?'],
  ['angle', 'int degrees, int speed', undefined],
])('@param %s on (%s) gets the hint %s', async (name, parameters, hint) => {
  const { messages } = await lintProject({
    'Shed.java': `class Shed { /** Opens.\n@param ${name} x */ void open(${parameters}) {} }`,
  });
  expect(messages.map((message) => [message.ruleId, message.hint])).toEqual([['unknown-param', hint]]);
});
