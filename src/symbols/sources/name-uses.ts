import { memoize } from '../../memoize.ts';

export interface FileText {
  readonly absolutePath: string;
  readonly text: string;
}

export interface NameUse {
  readonly absolutePath: string;
  /** The file declares a type of this name, at any depth. Otherwise its code uses the name without a qualifier. */
  readonly declares: boolean;
}

const MOST_SKIMS = 16;

const SKIPPED = /\/\*[^]*?(?:\*\/|$)|\/\/.*|"""[^]*?(?:"""|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?/.source;
const DECLARED = /\b(?:class|interface|enum|record)\s+([\w$\x80-\uffff]+)/.source;
const USED = /(?<![\w$.])([A-Z][\w$]*)/.source;

/** Finds a type's name in the code of files. It is much cheaper than scanning them, and sees into their bodies. */
export class NameUses {
  private readonly namesIn = memoize(readNames);
  private searches = 0;

  constructor(private readonly files: readonly FileText[]) {}

  readonly of = memoize((name: string): readonly NameUse[] => {
    // Passing over the files that lack the word pays only while few names are asked for.
    const skims = ++this.searches <= MOST_SKIMS;
    return this.files.flatMap((file) => {
      const declares = skims && !file.text.includes(name) ? undefined : this.namesIn(file).get(name);
      return declares === undefined ? [] : { absolutePath: file.absolutePath, declares };
    });
  });

  /** Whether the code of any of the files, imports included, writes a type's name with its package. */
  readonly spellsOut = memoize((qualifiedName: string) => this.files.some(({ text }) => writes(text, qualifiedName)));
}

function writes(text: string, qualifiedName: string): boolean {
  if (!text.includes(qualifiedName)) return false;
  const pattern = new RegExp(`${SKIPPED}|(?<![\\w$.])(${qualifiedName.replace(/[.$]/g, '\\$&')})(?![\\w$])`, 'g');
  for (const { 1: name } of text.matchAll(pattern)) if (name !== undefined) return true;
  return false;
}

function readNames({ text }: FileText): Map<string, boolean> {
  const pattern = new RegExp(`${SKIPPED}|${DECLARED}|${USED}`, 'g');
  const names = new Map<string, boolean>();
  for (let match; (match = pattern.exec(text));) {
    const { 1: declared, 2: used } = match;
    if (declared !== undefined) names.set(declared, true);
    else if (used !== undefined && !names.has(used)) names.set(used, false);
  }
  return names;
}
