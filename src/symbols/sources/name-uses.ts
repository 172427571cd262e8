import type { SourceFile } from './source-files.ts';

export interface NameUse {
  readonly file: SourceFile;
  /** The file declares a type of this name, at any depth. Otherwise its code uses the name without a qualifier. */
  readonly declares: boolean;
}

const SKIPPED = /\/\*[^]*?(?:\*\/|$)|\/\/.*|"""[^]*?(?:"""|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?/.source;
const DECLARED = /\b(?:class|interface|enum|record)\s+([\w$\x80-\uffff]+)/.source;
const USED = /(?<![\w$.])([A-Z][\w$]*)/.source;

/** Indexes the type names in the code of files. It is much cheaper than scanning them, and sees into their bodies. */
export function readNameUses(files: readonly SourceFile[]): Map<string, NameUse[]> {
  const pattern = new RegExp(`${SKIPPED}|${DECLARED}|${USED}`, 'g');
  const uses = new Map<string, NameUse[]>();
  for (const file of files) {
    const names = new Map<string, boolean>();
    for (let match; (match = pattern.exec(file.source.text));) {
      const { 1: declared, 2: used } = match;
      if (declared !== undefined) names.set(declared, true);
      else if (used !== undefined && !names.has(used)) names.set(used, false);
    }
    for (const [name, declares] of names) {
      const list = uses.get(name) ?? [];
      list.push({ file, declares });
      uses.set(name, list);
    }
  }
  return uses;
}
