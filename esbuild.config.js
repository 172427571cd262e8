// Builds dist. With --cli it builds only the command. Every file is replaced atomically, so builds may overlap.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { build } from 'esbuild';
import writeFileAtomic from 'write-file-atomic';

const ROOT = import.meta.dirname;
const DIST = join(ROOT, 'dist');

/** The files that went into any bundle. */
const bundledFiles = new Set();

/** These modules are slow to set up and most runs do not need them. Each is listed with the functions that are used. */
const ON_FIRST_CALL = {
  'string-width': ['default'],
  cliui: ['default'],
  micromark: ['micromark', 'parse', 'postprocess', 'preprocess'],
  'micromark-extension-gfm-table': ['gfmTable', 'gfmTableHtml'],
  parse5: ['parseFragment'],
  diff: ['diffLines', 'formatPatch', 'structuredPatch'],
  'vfile-reporter': ['reporter'],
  'node:child_process': ['spawn', 'spawnSync'],
  'node:crypto': ['createHash'],
};

/** Few runs need these libraries. In the command's script they would only make it slower to load, so each has a file. */
const LOADED_APART = [
  '@rgrove/parse-xml',
  'cliui',
  'diff',
  'iconv-lite',
  'import-meta-resolve',
  'micromark',
  'micromark-extension-gfm-table',
  'parse5',
  'string-width',
  'vfile-reporter',
  'vscode-languageserver/node',
  'vscode-languageserver-textdocument',
];

const fileOf = (library) => `./libraries/${library.replace(/^@.*\//, '')}.cjs`;

const loadApart = {
  name: 'load-apart',
  setup({ onResolve }) {
    const filter = new RegExp(`^(${LOADED_APART.join('|')})$`);
    onResolve({ filter }, ({ path }) => ({ path: fileOf(path), external: true }));
  },
};

/** The libraries need little of these modules, which are slow to load. */
const STAND_INS = {
  // chalk is always told whether to colour. Its own test of the terminal would load Node's network modules.
  '#supports-color': 'export default { stdout: false, stderr: false };',
  // yargs lets an assertion fail at every start, when it looks for a version that doclint does not ask it for.
  assert: `const check = (holds, message) => { if (!holds) throw new Error(message ?? 'an assertion of yargs failed'); };
    export const strictEqual = (a, b, message) => check(Object.is(a, b), message);
    export const notStrictEqual = (a, b, message) => check(!Object.is(a, b), message);`,
};

const useStandIns = {
  name: 'use-stand-ins',
  setup({ onResolve, onLoad }) {
    const namespace = 'stand-in';
    onResolve({ filter: new RegExp(`^(${Object.keys(STAND_INS).join('|')})$`) }, ({ path }) => ({ path, namespace }));
    onLoad({ filter: /./, namespace }, ({ path }) => ({ contents: STAND_INS[path] }));
  },
};

const evaluateOnFirstCall = {
  name: 'evaluate-on-first-call',
  setup({ onResolve, onLoad }) {
    const namespace = 'on-first-call';
    const filter = new RegExp(`^(${Object.keys(ON_FIRST_CALL).join('|')})$`);
    onResolve({ filter }, ({ path, kind, resolveDir }) =>
      kind === 'import-statement'
        ? { path: `${path} for ${relative(ROOT, resolveDir)}`, namespace, pluginData: { name: path, resolveDir } }
        : undefined,
    );
    onLoad({ filter: /./, namespace }, ({ pluginData: { name, resolveDir } }) => ({
      contents: ON_FIRST_CALL[name]
        .map((key) => `const _${key} = (...args) => require('${name}').${key}(...args); export { _${key} as ${key} };`)
        .join('\n'),
      resolveDir,
    }));
  },
};

async function bundle(entry, options) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    bundle: true,
    platform: 'node',
    target: 'node20.19',
    format: 'cjs',
    mainFields: ['module', 'main'],
    // Names are kept for the sake of profiles and stack traces.
    minifyWhitespace: true,
    lineLimit: 500,
    legalComments: 'none',
    logLevel: 'warning',
    metafile: true,
    write: false,
    ...options,
  });
  for (const [path, { bytesInOutput }] of Object.entries(Object.values(metafile.outputs)[0].inputs)) {
    if (bytesInOutput > 0) bundledFiles.add(path);
  }
  return outputFiles[0].text;
}

function write(path, data, mode = 0o644) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileAtomic.sync(path, data, { mode, fsync: false });
}

/** An ASCII script loads several times as fast. esbuild escapes other characters, except in regular expressions. */
function toAscii(code) {
  return code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Bundles the command as one script. A module that the sources load with `import()` is evaluated only then. */
async function buildCommand() {
  const code = await bundle('src/cli/main.ts', {
    supported: { 'dynamic-import': false },
    define: {
      'import.meta.url': 'importMetaUrl',
      'import.meta.filename': '__filename',
      // The help has a fixed width. yargs would set up Node's stream for standard output, only to ask for the terminal's.
      'process.stdout.columns': 'undefined',
    },
    plugins: [evaluateOnFirstCall, loadApart, useStandIns],
  });
  const prologue = `'use strict';const importMetaUrl=require('node:url').pathToFileURL(__filename).href;`;
  const script = `(function(require,__filename,importModule){${prologue}\n${toAscii(code.replace(/^#!.*/, ''))}})\n`;
  await Promise.all(LOADED_APART.map(async (library) => write(join(DIST, fileOf(library)), await bundle(library))));
  write(join(DIST, 'cli.cjs'), `// ${createHash('sha256').update(script).digest('hex')}\n${script}`);
  write(
    join(DIST, 'doclint.cjs'),
    await bundle('src/cli/launcher/launch.ts', { minifyWhitespace: false, plugins: [evaluateOnFirstCall] }),
    0o755,
  );
  const flags = await bundle('src/cli/launcher/node-flags.ts', { format: 'esm' });
  const { V8_FLAGS } = await import(`data:text/javascript,${encodeURIComponent(flags)}`);
  write(join(DIST, 'cli-large.cache'), await warmUp(V8_FLAGS));
  write(join(DIST, 'cli.cache'), await warmUp([]));
}

/** Lints a small project, and returns V8's code cache as it is afterwards. */
async function warmUp(nodeFlags) {
  const path = join(DIST, `warm-up-${process.pid}.cjs`);
  write(path, await bundle('src/cli/launcher/warm-up.ts'));
  const { status, stderr, output } = spawnSync(
    process.execPath,
    [...nodeFlags, path, '-Xdoclint:all', 'shed/Shed.java'],
    {
      cwd: join(ROOT, 'fixtures', 'warm-up'),
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
      maxBuffer: Infinity,
    },
  );
  rmSync(path);
  if (status !== 0 && status !== 1) throw new Error(`the warm-up run ended with status ${status}:\n${stderr}`);
  return output[3];
}

/** The library is one module of our own code, which imports the package's `dependencies`. */
async function buildLibrary() {
  const options = { format: 'esm', packages: 'external', minifyWhitespace: false, lineLimit: 0 };
  write(join(DIST, 'index.js'), await bundle('src/index.ts', options));
}

/** Writes the declarations that the API's own refer to, and no others. Checking types is left to `npm run lint`. */
async function buildTypes() {
  const { default: ts } = await import('typescript');
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const texts = new Map();
  const program = ts.createProgram([join(ROOT, 'src/index.ts')], { ...options, noCheck: true, stripInternal: true });
  const { diagnostics } = program.emit(undefined, (path, text) => texts.set(resolve(path), text));
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));

  const needed = new Set([join(options.outDir, 'src', 'index.d.ts')].map((path) => resolve(path)));
  for (const path of needed) {
    write(path, texts.get(path));
    for (const { fileName } of ts.preProcessFile(texts.get(path)).importedFiles) {
      if (fileName.startsWith('.')) needed.add(resolve(dirname(path), fileName.replace(/\.ts$/, '.d.ts')));
    }
  }
  for (const name of readdirSync(options.outDir, { recursive: true })) {
    const path = resolve(options.outDir, name);
    if (name.endsWith('.d.ts') && !needed.has(path)) rmSync(path, { force: true });
  }
}

function writeLicences() {
  const folders = [...bundledFiles].flatMap((path) => /^[^:]*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const notices = [...new Set(folders)].map((folder) => noticeOf(join(ROOT, folder)));
  const heading = 'The bundles in this folder hold code from these packages.\n';
  write(join(DIST, 'THIRD-PARTY-LICENSES.txt'), [heading, ...new Set(notices.sort())].join('\n---\n\n'));
}

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return `${name} ${version} (${license})\n\n${texts.join('\n\n') || `By ${author?.name ?? author}.`}\n`;
}

try {
  await buildCommand();
  if (!process.argv.includes('--cli')) {
    await Promise.all([buildLibrary(), buildTypes()]);
    writeLicences();
  }
} catch (error) {
  // esbuild has printed its own errors.
  if (!error.errors) console.error(error);
  process.exitCode = 1;
}
