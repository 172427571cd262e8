import { relative } from 'node:path';
import { parserOf } from '../comment/parse-comment.ts';
import type { JdkCapabilities } from '../dialect/jdk-capabilities.ts';
import type { FileResult, Finding } from '../engine/finding.ts';
import { hasGeneratorHeader } from '../engine/generated-code.ts';
import { layGroundwork, NO_GROUNDWORK, type UpcomingFile } from '../engine/groundwork.ts';
import { buildListenerTables } from '../engine/listeners.ts';
import type { Extras } from '../engine/make-finding.ts';
import type { Rule } from '../engine/rule.ts';
import { spareUnpublished } from '../engine/unpublished.ts';
import { Walk, type WalkSetup } from '../engine/walk.ts';
import { openDocument } from '../javadoc/pages/documents.ts';
import { ExposurePlanner, type Exposures } from '../javadoc/pages/exposure.ts';
import { hasJavaFxMode, needsJavaFxTags, withJavaFxTags } from '../javadoc/pages/javafx.ts';
import { PageReading } from '../javadoc/pages/page-reading.ts';
import { Publication } from '../javadoc/pages/publication.ts';
import { isDocumentFile, isJavaFile } from '../project/file-kinds.ts';
import type { ProjectView } from '../project/view.ts';
import { checksPackage, settingsFor } from '../settings/file-settings.ts';
import type { FileSettings, Settings } from '../settings/settings.ts';
import type { Codec } from '../source/encodings.ts';
import type { SourcePath } from '../source/source-text.ts';
import { findCyclicType } from '../symbols/cycles.ts';
import { FileScope } from '../symbols/file-scope.ts';
import { type SourceFile, SourceFiles } from '../symbols/sources/source-files.ts';
import { SymbolTable } from '../symbols/symbol-table.ts';
import { Workspace } from '../symbols/workspace.ts';
import { InputError } from '../util/errors.ts';
import { memoize } from '../util/memoize.ts';
import { inputFault } from './input-faults.ts';
import type { KeptInputs } from './kept-inputs.ts';
import { encodingFaults, scanFault, SourceFaults } from './source-faults.ts';

export interface FileLinterOptions extends Partial<Extras> {
  readonly settings: Settings;
  readonly rules: readonly Rule[];
  readonly view: ProjectView;
  readonly codec: Codec;
  /** All the files of the call. */
  readonly files: readonly SourcePath[];
  readonly kept?: KeptInputs;
}

export interface FileLinter {
  /**
   * Whatever is wrong with the input becomes a finding.
   * @param revisedText is linted in the place of the file's own, from which it may differ only in comments
   * @throws RuleError if a rule throws
   * @throws UsageError if the JDK of `--system` cannot be read
   */
  lint(file: SourcePath, revisedText?: string): FileResult;
  /** Reads, scans and parses a few files from `start` on, drops those of the last call, and gives the index after them. */
  readAhead(files: readonly SourcePath[], start: number): number;
}

interface WalkRequest extends Partial<Pick<WalkSetup, 'parser' | 'fixes'>> {
  /** What javadoc takes up of the file. Without it, every declaration is checked. */
  readonly exposures: Exposures | undefined;
  readonly fileSettings?: FileSettings;
}

type Outcome = Pick<FileResult, 'findings' | 'unverified' | 'coverage' | 'sparedRules'>;

/** How much source is read and scanned in one go before it is linted. It bounds the memory that linted files take. */
const CHARACTERS_AHEAD = 200_000;

const NOTHING: Outcome = { findings: [], unverified: [], coverage: undefined };

export function createFileLinter(options: FileLinterOptions): FileLinter {
  const { settings, rules, view, codec, files, kept, fixes = false, hints = false, details = true } = options;
  const { cwd, paths, release } = settings;
  const jdk: JdkCapabilities = settings.base.dialect;
  const markdown = settings.lineDocComments;
  const sources = kept?.sourcesFor(codec, markdown) ?? new SourceFiles(view, codec, { markdown });
  const tablesFor = memoize((fileSettings: FileSettings) => buildListenerTables(rules, fileSettings));
  const javaFxSettingsFor = memoize(withJavaFxTags);
  const libraryFaults: Finding[] = [];
  const onLibraryFault = (path: string, cause: string): void => {
    const elsewhere = { path: relative(cwd, path).startsWith('..') ? path : relative(cwd, path), text: '' };
    libraryFaults.push({ ...inputFault('unreadable-library', 'error', `cannot read it: ${cause}`), elsewhere });
  };
  const symbolsFor = memoize(
    (expectsGeneratedCode: boolean) =>
      new SymbolTable(
        new Workspace({
          cwd,
          paths,
          release,
          jdk,
          files: sources,
          namedFiles: files,
          expectsGeneratedCode,
          onLibraryFault,
          opener: kept,
        }),
      ),
  );

  const publication = new Publication(settings, sources, files, () => parserOf(jdk.jdk));
  const sparedFor = memoize((fileSettings: FileSettings) => spareUnpublished(fileSettings, rules));
  const sourceFaults = new SourceFaults(settings, sources, files);
  const planner = new ExposurePlanner(publication);
  const scopeOf = (source: SourceFile, { dialect }: FileSettings) =>
    symbolsFor(dialect.expectsGeneratedCode).scopeOf(source);
  let groundwork = NO_GROUNDWORK;

  /** Leaves out a file of which the walk may read little or nothing. */
  function asUpcoming(source: SourceFile): UpcomingFile | [] {
    const fileSettings = settingsFor(settings, source.absolutePath);
    const { dialect } = fileSettings;
    const unit = source.unit();
    const isGenerated = dialect.skipsGeneratedCode && hasGeneratorHeader(unit, source.absolutePath);
    if (isGenerated || dialect.checksOnlyPublished || !checksPackage(settings, unit.packageName)) return [];
    return { fileScope: scopeOf(source, fileSettings), tables: tablesFor(fileSettings) };
  }

  /** Gives `undefined` for a package that is left out. */
  function walk(file: SourcePath, fileScope: FileScope, request: WalkRequest) {
    const { exposures, fileSettings = settingsFor(settings, file.absolutePath), ...setup } = request;
    const hasJavaFxTags = hasJavaFxMode(fileSettings) && needsJavaFxTags(fileScope, settings);
    const { packageName } = fileScope.unit;
    const runsDoclint = checksPackage(settings, packageName);
    if (!runsDoclint && !fileSettings.dialect.checksOnlyPublished) return undefined;
    const spared =
      fileSettings.publishedOnly && !publication.isPublished(fileScope) ? sparedFor(fileSettings) : undefined;
    const inForce = spared?.fileSettings ?? fileSettings;
    const refusals: Finding[] = [];
    const pass = new Walk({
      file,
      fileScope,
      settings,
      tables: tablesFor(hasJavaFxTags ? javaFxSettingsFor(inForce) : inForce),
      parser: publication.parserFor(fileScope.unit),
      groundwork,
      publication,
      page: new PageReading(exposures, runsDoclint),
      fixes,
      hints,
      details,
      onRefusal: ({ message, offset }) => refusals.push(scanFault(message, offset)),
      ...setup,
    });
    pass.run();
    const findings = [...refusals, ...pass.findings];
    const { declarations, documented } = pass.coverage;
    const coverage = details ? { packageName, declarations, documented } : undefined;
    return { findings, unverified: pass.unverified, coverage, sparedRules: spared?.sparedRules };
  }

  function checkJava(file: SourcePath, source: SourceFile, onDisk: SourceFile): Outcome {
    const fileSettings = settingsFor(settings, file.absolutePath);
    const faults = sourceFaults.of(source, fileSettings);
    const known = scopeOf(onDisk, fileSettings);
    const fileScope = source === onDisk ? known : new FileScope(source, known.world);
    const asJavadoc = fileSettings.dialect.checksOnlyPublished;
    const result = walk(file, fileScope, { exposures: asJavadoc ? planner.own(fileScope) : undefined });
    if (!result) return { ...NOTHING, findings: faults };
    const cyclic = findCyclicType(fileScope);
    if (cyclic) faults.push(scanFault(`cyclic inheritance involving ${cyclic.name}`, cyclic.caret));
    const inherited = asJavadoc ? checkInherited(file, fileScope, fileSettings) : [];
    const own = asJavadoc ? withoutRepeats(result.findings) : result.findings;
    return { ...result, findings: [...faults, ...own, ...inherited] };
  }

  /** The comments in other files that javadoc reads for the pages of this one. */
  function checkInherited(file: SourcePath, fileScope: FileScope, fileSettings: FileSettings): Finding[] {
    return planner.borrowed(fileScope).flatMap(([other, exposures]) => {
      const { absolutePath } = other.source;
      const elsewhere = { path: publication.pathOf(absolutePath, file), text: other.unit.text };
      const result = walk({ path: elsewhere.path, absolutePath }, other, { exposures, fileSettings, fixes: false });
      return (result?.findings ?? []).map((finding) => ({
        ...finding,
        elsewhere: finding.elsewhere ?? elsewhere,
        declarationRange: undefined,
      }));
    });
  }

  function checkDocument(file: SourcePath, source: SourceFile): Outcome {
    const fileSettings = settingsFor(settings, file.absolutePath);
    try {
      const document = fileSettings.dialect.readsDocuments ? openDocument(source, publication) : undefined;
      if (!document) return NOTHING;
      const fileScope = new FileScope(
        document.source,
        scopeOf(document.neighbour ?? document.source, fileSettings).world,
      );
      const exposures = fileSettings.dialect.checksOnlyPublished ? planner.own(fileScope) : undefined;
      // Fixes are made for comments, and would give new lines a margin.
      const result = walk(file, fileScope, { exposures, parser: { parse: () => document.comment }, fixes: false });
      return { ...NOTHING, ...result, coverage: undefined };
    } catch (error) {
      if (error instanceof InputError) return { ...NOTHING, findings: [scanFault(error.message, error.offset)] };
      throw error;
    }
  }

  return {
    lint(file, revisedText) {
      const { path, absolutePath } = file;
      const onDisk = sources.borrow(absolutePath);
      if (onDisk instanceof InputError) {
        const findings = [inputFault('unreadable-file', 'error', `cannot read it: ${onDisk.message}`)];
        return { ...NOTHING, path, absolutePath, text: '', findings };
      }
      const source = revisedText === undefined ? onDisk : sources.withText(onDisk, revisedText);
      const isDocument = isDocumentFile(absolutePath) || absolutePath === settings.javadoc.overview;
      const result = isDocument ? checkDocument(file, source) : checkJava(file, source, onDisk);
      const findings = [
        ...encodingFaults(source, settingsFor(settings, absolutePath)),
        ...libraryFaults.splice(0),
        ...result.findings,
      ];
      const { unverified, coverage, sparedRules } = result;
      return { path, absolutePath, text: source.source.text, findings, unverified, coverage, sparedRules };
    },

    readAhead(files, start) {
      sources.dropBorrowed();
      groundwork = NO_GROUNDWORK;
      const read: SourceFile[] = [];
      let end = start;
      for (let length = 0, file; length < CHARACTERS_AHEAD && (file = files[end]); end++) {
        const onDisk = sources.borrow(file.absolutePath);
        if (onDisk instanceof InputError) continue;
        length += onDisk.source.text.length;
        if (isJavaFile(onDisk.absolutePath)) read.push(onDisk);
      }
      for (const onDisk of read) onDisk.unit();
      groundwork = layGroundwork(read.flatMap(asUpcoming), publication.parser);
      return end;
    },
  };
}

/** The fields of `int a, b;` share a comment, whose faults javadoc reports once. */
function withoutRepeats(findings: readonly Finding[]): Finding[] {
  const owners = new Map<string, number | undefined>();
  return findings.filter(({ span, message, declarationRange }) => {
    const key = `${span?.caret ?? ''} ${message}`;
    if (!owners.has(key)) owners.set(key, declarationRange?.[1]);
    return owners.get(key) === declarationRange?.[1];
  });
}
