import { ok } from 'node:assert/strict';
import type { Content, DocComment } from '../../src/comment/doc-tree.ts';
import type { FileResult } from '../../src/engine/finding.ts';
import type { CompilationUnit, Declaration, SourceRange } from '../../src/java/declarations.ts';

// What must hold of positions for any input. Property tests and the fuzzer share it, so it throws and uses no `expect`.

function checkInOrder(what: string, ranges: readonly SourceRange[], within: SourceRange): void {
  let previous = within.start;
  for (const { start, end } of ranges) {
    ok(previous <= start && start <= end && end <= within.end, `${what} at ${start}-${end} is out of place`);
    previous = end;
  }
}

function checkDeclarations(declarations: readonly Declaration[], length: number): void {
  let previous = 0;
  for (const declaration of declarations) {
    const { kind, start, end, caret, comment } = declaration;
    // The fields of `int a, b;` begin together.
    ok(previous <= start && start <= length && end <= length && caret <= length, `${kind} at ${start} is out of place`);
    previous = start;
    if (comment) checkInOrder('a comment', [comment], { start: 0, end: caret });
    if ('members' in declaration) checkDeclarations(declaration.members, length);
    if ('bodies' in declaration) checkDeclarations(declaration.bodies, length);
  }
}

export function checkUnit(unit: CompilationUnit): void {
  const { length } = unit.text;
  for (const head of [unit.package, unit.module]) if (head) checkDeclarations([head], length);
  for (const type of unit.types) checkDeclarations([type], length);
  checkInOrder('a stray comment', unit.strayComments, { start: 0, end: length });
  ok((unit.fault?.offset ?? 0) <= length, 'the fault lies outside the file');
}

function checkNodes(nodes: readonly Content[], within: SourceRange): void {
  checkInOrder('a node', nodes, within);
  for (const node of nodes) {
    if (node.kind === 'start-tag') checkInOrder('an attribute', node.attributes, node);
    if (node.kind !== 'tag') continue;
    for (const part of [node.reference, node.argument]) if (part) checkInOrder('a part of a tag', [part], node);
    checkNodes(node.content, node);
  }
}

export function checkComment(comment: DocComment, range: SourceRange): void {
  const nodes = [...comment.description, ...comment.blockTags];
  checkNodes(nodes, { start: 0, end: comment.text.length });
  const inSource = nodes.map(({ start, end }) => ({ start: comment.toSource(start), end: comment.toSource(end) }));
  checkInOrder('a node in the source', inSource, range);
}

export function checkFindings({ text, findings }: FileResult): void {
  for (const { ruleId, span, elsewhere, fix } of findings) {
    const file = { start: 0, end: (elsewhere?.text ?? text).length };
    if (span) checkInOrder(ruleId, [span], file);
    if (span) checkInOrder(`the caret of ${ruleId}`, [{ start: span.caret, end: span.caret }], file);
    for (const edit of fix?.edits ?? []) checkInOrder(`an edit of ${ruleId}`, [edit], file);
  }
}
