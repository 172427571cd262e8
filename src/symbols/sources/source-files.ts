import { readdirSync } from 'node:fs';
import { InputError } from '../../errors.ts';
import type { CompilationUnit } from '../../java/declarations.ts';
import { scanJava, type ScanOptions } from '../../java/scan.ts';
import type { SourceReader, SourceText } from '../../source/source-text.ts';
import { lazy, memoize } from '../../memoize.ts';

export interface SourceFile {
  readonly absolutePath: string;
  readonly source: SourceText;
  readonly unit: () => CompilationUnit;
}

/** Reads, scans and lists everything at most once, whether to lint it or to look a name up in it. */
export class SourceFiles {
  constructor(
    private readonly reader: SourceReader,
    private readonly options: ScanOptions,
  ) {}

  readonly open = memoize((absolutePath: string): SourceFile | InputError => {
    try {
      const source = this.reader.read(absolutePath);
      return { absolutePath, source, unit: lazy(() => scanJava(source.text, this.options)) };
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  });

  /** Another version of a file, which no look-up will find. */
  withText({ absolutePath, source }: SourceFile, text: string): SourceFile {
    return { absolutePath, source: { ...source, text }, unit: lazy(() => scanJava(text, this.options)) };
  }

  /** Empty for what is no folder, or cannot be read. */
  readonly namesIn = memoize((folder: string): ReadonlySet<string> => {
    try {
      return new Set(readdirSync(folder));
    } catch {
      return new Set();
    }
  });
}
