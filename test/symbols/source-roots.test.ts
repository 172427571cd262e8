import { basename, join } from 'node:path';
import { findRootPlaces } from '../../src/project/source-roots.ts';
import { ProjectView } from '../../src/project/view.ts';
import { linking, lintProject } from '../support/lint-project.ts';
import { scratchFolder } from '../support/scratch-folder.ts';

const type = (packageName: string, body: string) => `package ${packageName}; public ${body}`;
const shed = (references: string, header = '') =>
  linking(references, 'class Shed {}', `package com.acme.app; ${header}`);
const SHED = 'app/src/main/java/com/acme/app/Shed.java';

const REPOSITORY = {
  'pom.xml': '',
  'app/src/main/java/com/acme/app/Door.java': type('com.acme.app', 'class Door { void open() {} } class Hinge {}'),
  'app/src/main/java/com/acme/util/Names.java': type('com.acme.util', 'class Names { int inApp; }'),
  'app/src/test/java/com/acme/app/DoorTest.java': type('com.acme.app', 'class DoorTest {}'),
  'core/src/main/java/com/acme/core/Tool.java': type('com.acme.core', 'class Tool { void use() {} }'),
  'core/src/main/java/com/acme/util/Names.java': type('com.acme.util', 'class Names { int inCore; }'),
};

async function outcome(files: Record<string, string>, path = SHED) {
  const { absent, unknown } = await lintProject({ ...REPOSITORY, ...files }, [path]);
  return { absent, unknown };
}

test('one file resolves against its neighbours and the sibling modules', async () => {
  const source = shed(
    'Door#open() Door#nope() Hinge Tool#use() Tool#nope() com.acme.core.Nope',
    'import com.acme.core.*;',
  );
  expect(await outcome({ [SHED]: source })).toEqual({
    absent: ['Door#nope()', 'Tool#nope()', 'com.acme.core.Nope'],
    unknown: [],
  });
});

test('of two classes with one name, that of the own module is meant', async () => {
  const { absent } = await outcome({ [SHED]: shed('com.acme.util.Names#inApp com.acme.util.Names#inCore') });
  expect(absent).toEqual(['com.acme.util.Names#inCore']);
});

test('and a third module cannot tell which', async () => {
  const path = 'web/src/main/java/com/acme/app/Shed.java';
  expect(await outcome({ [path]: shed('com.acme.util.Names#inApp') }, path)).toEqual({
    absent: [],
    unknown: ['com.acme.util.Names#inApp'],
  });
});

test('tests see main sources, and not the reverse', async () => {
  const path = 'app/src/test/java/com/acme/app/Shed.java';
  expect((await outcome({ [path]: shed('Door#open() Door#nope DoorTest') }, path)).absent).toEqual(['Door#nope']);
  expect((await outcome({ [SHED]: shed('DoorTest') })).absent).toEqual(['DoorTest']);
});

test("a test in a library's package may mean the library's types", async () => {
  const path = 'app/src/test/java/org/tools/saw/Shed.java';
  const source = linking('Jigsaw', 'class Shed {}', 'package org.tools.saw;');
  expect(await outcome({ [path]: source }, path)).toEqual({ absent: [], unknown: ['Jigsaw'] });
});

test('a package that has Kotlin sources may hold more', async () => {
  const files = { [SHED]: shed('Lamp'), 'app/src/main/kotlin/com/acme/app/Lamps.kt': 'class Lamp' };
  expect(await outcome(files)).toEqual({ absent: [], unknown: ['Lamp'] });
});

test('the findings of a file are the same alone and among all', async () => {
  const files = { ...REPOSITORY, [SHED]: shed('Door#nope Hinge DoorTest com.acme.core.Tool#nope org.tools.Saw') };
  const [alone, among] = [await lintProject(files, [SHED]), await lintProject(files)];
  expect(alone.absent).toEqual(['Door#nope', 'DoorTest', 'com.acme.core.Tool#nope']);
  expect([among.absent, among.unknown]).toEqual([alone.absent, alone.unknown]);
});

test.each([
  [
    'flat',
    { 'Door.java': type('com.acme.app', 'class Door {}'), 'Tool.java': type('com.acme.core', 'class Tool {}') },
    '',
  ],
  [
    'short of the first package names',
    {
      'app/Door.java': type('com.acme.app', 'class Door {}'),
      'core/Tool.java': type('com.acme.core', 'class Tool {}'),
    },
    'app/',
  ],
])('folders may be %s', async (_, files, folder) => {
  const path = `${folder}Shed.java`;
  const { absent, unknown } = await lintProject({ ...files, [path]: shed('Door Door#nope com.acme.core.Tool#nope') }, [
    path,
  ]);
  expect({ absent, unknown }).toEqual({ absent: ['Door#nope', 'com.acme.core.Tool#nope'], unknown: [] });
});

test('a module sees only what its dependencies export', async () => {
  const { absent } = await outcome({
    'app/src/main/java/module-info.java': 'module app { requires core; }',
    'core/src/main/java/module-info.java': 'module core { requires transitive java.sql; exports com.acme.core; }',
    'core/src/main/java/com/acme/inner/Cog.java': type('com.acme.inner', 'class Cog {}'),
    [SHED]: shed('com.acme.core.Tool java.sql.Date com.acme.inner.Cog java.awt.Color org.tools.Saw'),
  });
  expect(absent).toEqual(['com.acme.inner.Cog', 'java.awt.Color', 'org.tools.Saw']);
});

test('a module that requires an unseen one may see anything', async () => {
  const files = { 'app/src/main/java/module-info.java': 'module app { requires org.tools; }' };
  expect(await outcome({ ...files, [SHED]: shed('java.awt.Color org.tools.Saw') })).toEqual({
    absent: [],
    unknown: ['org.tools.Saw'],
  });
});

test('a package that holds only subpackages exists if sources lie below it', async () => {
  const files = {
    ...REPOSITORY,
    [SHED]: shed('com com.acme com.acme.art com.acme.yard com.acme.nope javax'),
    'app/src/main/java/com/acme/art/icons/door.svg': '',
    'core/src/main/java/com/acme/yard/pond/Carp.java': type('com.acme.yard.pond', 'class Carp {}'),
  };
  const { absent, unknown } = await lintProject(files, [SHED], { classPath: ['core'] });
  expect({ absent, unknown }).toEqual({
    absent: ['com.acme.art', 'com.acme.nope', 'javax'],
    unknown: ['com.acme.yard'],
  });
});

test('a type in the file of another hides one that a wildcard imports, and a member type does not', async () => {
  const files = {
    [SHED]: shed('List#tick() List#size() Map#size()', 'import java.util.*;'),
    'app/src/main/java/com/acme/app/Jobs.java': type(
      'com.acme.app',
      'class Jobs { class Map {} } class List { void tick() {} }',
    ),
  };
  expect(await outcome(files)).toEqual({ absent: ['List#size()'], unknown: [] });
});

test.each([
  ['Gate.kt', 'com.acme.app', 'unknown'],
  ['app/Gate.kt', 'com.acme.app', 'unknown'],
  ['app/Gate.kt', 'org.other.app', 'absent'],
] as const)('with the Kotlin file %s of package %s, a link is %s', async (path, packageName, answer) => {
  const files = { [SHED]: shed('Gate'), [`app/src/main/kotlin/${path}`]: `package ${packageName}\nclass Gate` };
  expect((await outcome(files))[answer]).toEqual(['Gate']);
});

test('a usual source root is recognised without listing its packages', () => {
  const cwd = scratchFolder(REPOSITORY);
  const view = ProjectView.ofDisk();
  const listed: string[] = [];
  const list = (folder: string) => (listed.push(folder), view.list(folder));
  expect(findRootPlaces(cwd, list, () => undefined)).toEqual(
    ['app/src/main/java', 'app/src/test/java', 'core/src/main/java'].map((path) => ({
      folder: join(cwd, path),
      prefix: '',
    })),
  );
  expect(listed.filter((folder) => basename(folder) === 'com')).toEqual([]);
});

test('a root whose folders leave out the start of the package is still found by its first file', async () => {
  const tool = { 'kit/src/main/java/io/Saw.java': type('com.acme.kit.io', 'class Saw { void cut() {} }') };
  const source = shed('com.acme.kit.io.Saw#cut() com.acme.kit.io.Saw#nope()');
  expect(await outcome({ ...tool, [SHED]: source })).toEqual({ absent: ['com.acme.kit.io.Saw#nope()'], unknown: [] });
});
