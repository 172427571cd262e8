import { createToken } from 'chevrotain';
import { lintText, parseComment } from '../../src/index.ts';

/** Chevrotain numbers token types for the life of the process, and each new one makes later parsers slower. */
const nextTokenType = () => createToken({ name: 'Probe' }).tokenTypeIdx!;

test('a process that calls the library again and again builds one parser', async () => {
  const call = async () => {
    await lintText('/** A {@link java.util.List<String>}. */\nclass Shed {}', { config: false });
    parseComment('/** A <b>shed</b>. */');
  };
  await call();
  const before = nextTokenType();
  await call();
  expect(nextTokenType()).toBe(before + 1);
});
