import yargs from 'yargs';
import { ACCESS_LEVELS } from '../settings/doclint-flags.ts';
import { GROUPS } from '../settings/settings.ts';
import { UsageError } from '../util/errors.ts';
import { toLongOptions } from './jdk-spellings.ts';
import type { Option } from './option-kinds.ts';
import { OPTION_ROWS, OPTIONS } from './option-table.ts';

declare module 'yargs' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- An augmentation must repeat the type parameter.
  interface Argv<T> {
    /** yargs documents this method, but its published types lack it. */
    usageConfiguration(configuration: { 'hide-types': boolean }): this;
  }
}

const HELP_COLUMNS = 80;

const USAGE = `Usage: doclint [options] [files, directories, globs, packages, @argfiles]

Checks Java doc comments as javac -Xdoclint does, with no JVM.
With no path, it lints the current directory.
The JDK's spellings of an option are shown in brackets.`;

const EPILOGUE = `GROUP: ${GROUPS.join(', ')}
ACCESS: ${ACCESS_LEVELS.join(', ')}
Options of javac and javadoc that do not bear on comments are accepted.
Exit status: 0 no errors, 1 errors, 2 a wrong call, 4 a fault of doclint.`;

/** The value of each option by its long name, and the paths under `_`. */
export type Arguments = ReturnType<typeof parseArguments>;

/** @throws UsageError if an option or its value is wrong */
export function parseArguments(argv: readonly string[]) {
  const words = toLongOptions(argv);
  // Telling yargs of every option would take a tenth of a run on one file. Unknown ones have been refused already.
  const given = OPTION_ROWS.filter(([name]) => words.includes(`--${name}`));
  return createParser(Object.fromEntries(given) as typeof OPTIONS).parseSync(words);
}

export async function helpText(): Promise<string> {
  const descriptions = Object.fromEntries(OPTION_ROWS.map(([name, option]) => [name, describeWithSpellings(option)]));
  const parser = createParser(OPTIONS)
    .usage(USAGE)
    .describe(descriptions)
    .epilogue(EPILOGUE)
    .usageConfiguration({ 'hide-types': true })
    .wrap(HELP_COLUMNS);
  return `${await parser.getHelp()}\n`;
}

function createParser(options: typeof OPTIONS) {
  return yargs()
    .locale('en')
    .help(false)
    .version(false)
    .parserConfiguration({
      'boolean-negation': false,
      'camel-case-expansion': false,
      'dot-notation': false,
      'nargs-eats-options': true,
      'parse-positional-numbers': false,
    })
    .options(options)
    .fail((message) => {
      throw new UsageError(message);
    });
}

function describeWithSpellings({ describe, jdk = [], implied = {} }: Option): string {
  const spellings = [...Object.keys(implied), ...jdk.map((spelling) => spelling.replace(/[:=]$/, '$&VALUE'))];
  return spellings.length === 0 ? describe : `${describe} [${spellings.join(', ')}]`;
}
