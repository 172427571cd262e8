import { lintFiles, type LintOptions } from '../../src/index.ts';
import { scratchFolder } from './scratch-folder.ts';

/** A source whose type links to each of the references. */
export function linking(references: string, declaration = 'class Shed {}', header = ''): string {
  const links = references.split(' ').map((reference) => ` * {@link ${reference}}\n`);
  return `${header}\n/**\n * Refers.\n${links.join('')} */\n${declaration}\n`;
}

/** Lints files in a folder of their own, and says which references were called absent and which unknown. */
export async function lintProject(files: Record<string, string>, paths = ['.'], options: LintOptions = {}) {
  const linted = await lintFiles(paths, { cwd: scratchFolder(files), config: false, ...options });
  const messages = linted.flatMap((file) => file.messages);
  const notFound = messages.filter(({ ruleId }) => ruleId === 'reference-not-found');
  return {
    messages,
    absent: notFound.map(({ subject }) => subject),
    hints: notFound.map(({ hint }) => hint),
    unknown: linted.flatMap((file) => file.data.unverified ?? []).map(({ reference }) => reference),
    ruleIds: messages.map(({ ruleId }) => ruleId),
  };
}
