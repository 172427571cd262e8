import type { JavacPrinterOptions } from './javac.ts';
import type { RuleDescription } from './rule-reference.ts';

/** `pretty` also heeds `color` and `verbose`. The other inherited options are for `javac` alone. */
export interface FormatOptions extends JavacPrinterOptions {
  /** What the files' paths are relative to, if not each file's own `cwd`. */
  readonly cwd?: string;
  /** Lets SARIF describe the rules that it cites. */
  readonly rules?: readonly RuleDescription[];
}
