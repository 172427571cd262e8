import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { table } from '../../src/report/text.ts';
import { runCommand, wholeNumber } from '../parity/command.ts';
import { builtCommand } from '../support/built-command.ts';
import { SHAPES } from './shapes.ts';

const USAGE = `Usage: npm run scaling -- [options] [TEXT]

Times doclint on sources made of one piece of syntax over and over, and on sources ten times as large.
It takes the shapes whose name holds TEXT, or all, and fails if the time of one grows more than twenty-fold.

  --size N      Characters in the smaller source; 25000 by default
  --seconds N   When a run is given up; 30 by default
  --flags LIST  More flags for doclint, with blanks between them`;

const GROWTH = 10;
const MOST_RATIO = 2 * GROWTH;
const HEAP_CAP = '--max-old-space-size=1024';

const OPTIONS = {
  size: { type: 'string', default: '25000' },
  seconds: { type: 'string', default: '30' },
  flags: { type: 'string', default: '' },
  help: { type: 'boolean' },
} as const;

await runCommand((scratch) => {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  const size = wholeNumber('size', values.size);
  const timeout = wholeNumber('seconds', values.seconds) * 1000;
  const command = [HEAP_CAP, builtCommand(), '-Xdoclint:all', ...values.flags.split(' ').filter(Boolean), 'Shed.java'];

  /** `Infinity` for a crash, or a run that was given up. */
  function secondsFor(source: string): number {
    writeFileSync(join(scratch, 'Shed.java'), source);
    const start = performance.now();
    const { status } = spawnSync(process.execPath, command, {
      cwd: scratch,
      stdio: 'ignore',
      timeout,
      killSignal: 'SIGKILL',
    });
    return status === 0 || status === 1 ? (performance.now() - start) / 1000 : Infinity;
  }

  const rows = Object.entries(SHAPES)
    .filter(([name]) => name.includes(positionals[0] ?? ''))
    .map(([name, shape]) => {
      const small = secondsFor(shape(size));
      const large = small === Infinity ? Infinity : secondsFor(shape(size * GROWTH));
      return { name, small, large, ratio: large === Infinity ? Infinity : large / small };
    })
    .sort((a, b) => a.ratio - b.ratio);
  const cells = rows.map(({ name, small, large, ratio }) => [
    name,
    small.toFixed(2),
    large.toFixed(2),
    ratio.toFixed(1),
  ]);
  console.log(table([['Shape', 'Small s', 'Large s', 'Ratio'], ...cells], [1, 2, 3]));
  const failures = rows.filter(({ ratio }) => ratio > MOST_RATIO).length;
  console.log(`${rows.length} shapes, ${failures} over ${MOST_RATIO}`);
  return failures > 0 ? 1 : 0;
});
