import type { Options } from 'yargs';
import { FORMAT_NAMES } from '../report/format.ts';
import { ACCESS_LEVELS } from '../settings/doclint-flags.ts';
import { PROFILE_NAMES } from '../settings/settings.ts';

const CHECKS = 'What is checked:';
const FILES = 'Which files:';
const SYMBOLS = 'Where types are found:';
const LEGACY = 'Existing findings:';
const OUTPUT = 'Output:';
const JAVADOC = "javadoc's options:";
const OTHER = 'Other:';

const toggle = (group: string, describe: string) => ({ type: 'boolean', group, describe }) as const;
const one = (group: string, describe: string) => ({ type: 'string', group, describe }) as const;
const many = (group: string, describe: string) => ({ type: 'string', array: true, group, describe }) as const;

/** Every option by its long name. jdk-spellings.ts maps the JDK's spellings onto these. */
export const OPTIONS = {
  profile: { ...one(CHECKS, 'The set of rules; recommended by default'), choices: PROFILE_NAMES },
  doclint: many(CHECKS, '-Xdoclint[:(all|none|[-]GROUP)[/ACCESS],...]  Groups and access levels'),
  'doclint-packages': many(CHECKS, '-Xdoclint/package:[-]PACKAGE[.*],...  Packages'),
  lint: many(CHECKS, '-Xlint[:[-]KEY,...]  dep-ann and dangling-doc-comments'),
  rule: many(CHECKS, 'ID=off|warn|error  The level of one rule'),
  werror: toggle(CHECKS, '-Werror  Fail on warnings'),
  nowarn: toggle(CHECKS, '-nowarn  Drop warnings'),
  release: one(CHECKS, 'N  The Java release, from 8'),
  config: one(CHECKS, 'FILE  Instead of the nearest doclint.config.json'),
  'no-config': toggle(CHECKS, 'Use no config file'),

  exclude: many(FILES, 'GLOB  Skip these files and directories'),
  staged: toggle(FILES, "Lint what is staged, as it is in git's index"),
  encoding: one(FILES, '-encoding NAME  Of the sources; UTF-8 by default'),

  'source-path': one(SYMBOLS, '-sourcepath PATH  More source roots'),
  'class-path': one(SYMBOLS, '-cp, -classpath PATH  Jars, directories and DIR/*'),
  'module-path': one(SYMBOLS, '-p PATH  Modules'),
  'module-source-path': many(SYMBOLS, 'PATTERN or MODULE=PATH  The sources of modules'),
  'patch-module': many(SYMBOLS, 'MODULE=PATH  More sources of a module'),
  system: one(SYMBOLS, 'JDK  Take the API from this JDK'),

  baseline: one(LEGACY, 'FILE  Hide the findings that it lists'),
  'update-baseline': toggle(LEGACY, 'Write the findings to the baseline'),
  since: one(LEGACY, 'REF  Only declarations changed since the merge base with REF'),

  format: { ...one(OUTPUT, 'The report; javac by default'), choices: FORMAT_NAMES },
  output: one(OUTPUT, "FILE  Write the report there, and still show javac's text"),
  'javac-output': one(OUTPUT, "-Xstdout FILE  Write javac's text there"),
  diagnostics: {
    ...one(OUTPUT, '-Xdiags:MODE  Rule ids and hints; verbose on a terminal'),
    choices: ['compact', 'verbose'],
  },
  'max-errors': one(OUTPUT, '-Xmaxerrs N  Print at most N errors'),
  'max-warnings': one(OUTPUT, '-Xmaxwarns N  Print at most N warnings'),
  summary: toggle(OUTPUT, 'Print counts by rule and coverage by package'),
  'report-unverified': toggle(OUTPUT, 'List the references that need a class path'),

  subpackages: many(JAVADOC, '-subpackages P:Q  Lint these packages and those below'),
  'exclude-packages': many(JAVADOC, '-exclude P:Q  Leave these out of -subpackages'),
  module: many(JAVADOC, '-m M,N  Lint these modules'),
  access: { ...one(JAVADOC, '-public, -protected, -package, -private  What is documented'), choices: ACCESS_LEVELS },
  'show-packages': { ...one(JAVADOC, 'Which packages of a module are documented'), choices: ['exported', 'all'] },
  tag: many(JAVADOC, '-tag NAME[:PLACES[:HEADING]]  Declare a tag'),
  taglet: { ...many(JAVADOC, '-taglet CLASS'), hidden: true },
  overview: one(JAVADOC, '-overview FILE  Also lint this page'),
  'snippet-path': one(JAVADOC, 'PATH  Where external snippets are'),
  'allow-script-in-comments': toggle(JAVADOC, 'Allow JavaScript'),
  'serial-warnings': toggle(JAVADOC, '-serialwarn  Warn of missing @serial tags'),
  'author-tags': toggle(JAVADOC, '-author  Process @author'),
  'version-tags': toggle(JAVADOC, '-version  Process @version'),

  jobs: one(OTHER, 'N  Threads to lint on; by default the size of the sources decides'),
  'list-rules': toggle(OTHER, 'List the rules with their levels'),
  explain: one(OTHER, 'ID  Describe a rule'),
  help: toggle(OTHER, '-h  Show this'),
  version: toggle(OTHER, 'Show the version'),
} satisfies Record<string, Options>;

export type OptionName = keyof typeof OPTIONS;
