import { UsageError } from '../errors.ts';
import type { FormatOptions } from './format-options.ts';
import { JavacPrinter } from './javac.ts';
import type { LintedFile } from './linted-file.ts';

export type { FormatOptions };

export const FORMAT_NAMES = ['javac', 'pretty', 'json', 'sarif', 'github', 'gitlab', 'checkstyle'] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

type Format = (files: readonly LintedFile[], options: FormatOptions) => string;

const LOADERS: Record<FormatName, () => Promise<Format>> = {
  javac: () => Promise.resolve(formatJavac),
  pretty: async () => (await import('./formats/pretty.ts')).formatPretty,
  json: async () => (await import('./formats/json.ts')).formatJson,
  sarif: async () => (await import('./formats/sarif.ts')).formatSarif,
  github: async () => (await import('./formats/github.ts')).formatGithub,
  gitlab: async () => (await import('./formats/gitlab.ts')).formatGitlab,
  checkstyle: async () => (await import('./formats/checkstyle.ts')).formatCheckstyle,
};

/** The whole report on some files. It ends with a line end unless it is empty. */
export async function formatFiles(
  files: readonly LintedFile[],
  format: FormatName = 'javac',
  options: FormatOptions = {},
): Promise<string> {
  if (!FORMAT_NAMES.includes(format)) {
    throw new UsageError(`unknown format: ${format}; the formats are ${FORMAT_NAMES.join(', ')}`);
  }
  return (await LOADERS[format]())(files, options);
}

function formatJavac(files: readonly LintedFile[], options: FormatOptions): string {
  const printer = new JavacPrinter(options);
  return files.map((file) => printer.file(file)).join('') + printer.finish();
}
