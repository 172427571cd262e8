import { compareWithJavadoc, parseDiagnostics } from '../parity/diagnostics.ts';
import { doclint } from '../support/doclint.ts';
import { callsFolder, callsOf, readTranscript, type Tool, TOOLS } from './recorded-calls.ts';

const WRONG_CALL = 2;

const lint = (tool: Tool, call: string) => doclint(callsFolder(tool), ['--profile', tool, ...call.split(' ')]);

test.each(TOOLS)('every call of %s has been recorded', (tool) => {
  expect(readTranscript(tool).map(({ call }) => call)).toEqual(callsOf(tool));
});

test.each(readTranscript('javac'))('javac $call', async ({ call, output, status }) => {
  // After a wrong call, each tool goes on to speak of its own usage.
  const compared = (text: string) => (status === WRONG_CALL ? text.split('\n')[0] : text);
  const actual = await lint('javac', call);
  expect({ ...actual, stderr: compared(actual.stderr) }).toEqual({ status, stdout: '', stderr: compared(output) });
});

test.each(readTranscript('javadoc'))('javadoc $call', async ({ call, output, status }) => {
  const actual = await lint('javadoc', call);
  const { missed, extra } = compareWithJavadoc(parseDiagnostics(output), parseDiagnostics(actual.stderr));
  expect({ missed, extra, status: actual.status }).toEqual({ missed: [], extra: [], status });
});
