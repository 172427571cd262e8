import type { FileResult } from '../../engine/finding.ts';
import type { Job } from '../job.ts';
import type { Part } from '../parts.ts';
import { startComparing } from './aftermath.ts';
import { keepChanged } from './changed-findings.ts';

/** Keeps those findings of a file that a change answers for. */
export type Narrow = (result: FileResult) => FileResult;

/** A change answers for the findings on what it touches, and for those that it causes anywhere else. */
export async function startNarrowing({ project, plan }: Part, job: Job): Promise<Narrow> {
  const { changes, aftermath } = plan;
  if (!changes) return (result) => result;
  const newFindingsOf = aftermath?.suspects.size ? await startComparing(aftermath, job, project) : undefined;
  return (result) => {
    const hunks = changes.get(result.absolutePath);
    const isSuspect = aftermath?.suspects.has(result.absolutePath);
    const touched = hunks || !isSuspect ? keepChanged(result, hunks ?? []) : keepLibraryFaults(result);
    if (!newFindingsOf || !isSuspect || touched.findings.length === result.findings.length) return touched;
    const kept = new Set([...touched.findings, ...newFindingsOf(result)]);
    return { ...touched, findings: result.findings.filter((finding) => kept.has(finding)) };
  };
}

/** A library's fault comes with whichever file is first to meet it. It may hide what the change breaks, however old it is. */
function keepLibraryFaults(result: FileResult): FileResult {
  return {
    ...result,
    findings: result.findings.filter(({ ruleId }) => ruleId === 'unreadable-library'),
    unverified: [],
  };
}
