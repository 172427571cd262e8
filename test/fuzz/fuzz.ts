// npm run fuzz -- TARGET [--minutes N] [--seed S] [--replay FILE]
import { randomInt } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import yargs from 'yargs';
import { runCampaign } from './campaign.ts';
import type { FuzzTarget } from './target.ts';

const targets = new Map<string, FuzzTarget>();
for (const file of readdirSync(import.meta.dirname).filter((name) => name.endsWith('-targets.ts'))) {
  for (const target of (await import(`./${file}`)).targets as FuzzTarget[]) targets.set(target.name, target);
}

const options = yargs(process.argv.slice(2))
  .scriptName('npm run fuzz --')
  .command('$0 <target>', 'Feeds a reader mutated input until it throws or hangs')
  .positional('target', { choices: [...targets.keys()], demandOption: true })
  .option('minutes', { type: 'number', default: 10 })
  .option('seed', { type: 'number', default: randomInt(2 ** 31), defaultDescription: 'random' })
  .option('replay', { type: 'string', describe: 'Run only this saved input' })
  .check(({ minutes, seed }) => (minutes > 0 && Number.isInteger(seed)) || '--minutes and --seed take numbers')
  .version(false)
  .strict()
  .parseSync();
const target = targets.get(options.target)!;

function fuzz(minutes: number, seed: number): void {
  console.log(`${target.name}: seed ${seed}, ${minutes} min`);
  const end = Date.now() + minutes * 60_000;
  const { inputs, refused, failure } = runCampaign(target, { seed, isDone: () => Date.now() >= end });
  console.log(`${target.name}: ${inputs} inputs, ${refused} refused, ${failure ? 'one failure' : 'no crash or hang'}`);
  if (!failure) return;
  const path = join(mkdtempSync(join(tmpdir(), 'doclint-fuzz-')), target.name);
  writeFileSync(path, failure.input);
  console.error(failure.error);
  console.error(`To run it again: npm run fuzz -- ${target.name} --replay ${path}`);
  process.exitCode = 1;
}

if (options.replay) target.run(readFileSync(options.replay));
else fuzz(options.minutes, options.seed);
