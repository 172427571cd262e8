import { ACCESS_LEVELS } from '../settings/doclint-flags.ts';
import { GROUPS } from '../settings/settings.ts';
import { type Option, OPTIONS } from './option-table.ts';

const USAGE = `Usage: doclint [options] [files, directories, globs, packages, @argfiles]

Checks Java doc comments as javac -Xdoclint does, with no JVM.
With no path, it lints the current directory.`;

const EPILOGUE = `GROUP: ${GROUPS.join(', ')}
ACCESS: ${ACCESS_LEVELS.join(', ')}
Options of javac and javadoc that do not bear on comments are accepted.
Exit status: 0 no errors, 1 errors, 2 a wrong call, 4 a fault of doclint.`;

/** yargs' own help cannot show options as the JDK spells them. */
export function helpText(): string {
  const options: readonly Option[] = Object.values(OPTIONS);
  const sections = [...new Set(options.map(({ group }) => group))].map((title) => {
    const members = options.filter(({ group }) => group === title);
    const width = Math.max(...members.map(({ usage }) => usage.length));
    return [`${title}:`, ...members.map(({ usage, describe }) => `  ${usage.padEnd(width)}  ${describe}`)].join('\n');
  });
  return `${[USAGE, ...sections, EPILOGUE].join('\n\n')}\n`;
}
