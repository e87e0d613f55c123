import { Project } from './project.js';

const MAIN = 'int main(void) { return 0; }\n';

describe('make-each', () => {
  test('builds each source by way of .s and .o, and again only what changed', async () => {
    const project = new Project('make-each');
    expect(await project.make()).toEqual(['walk', 'walk.o', 'walk.s']);
    expect(await project.output('walk', '3')).toMatch(/^3 steps, end position -?[13]$/);
    expect(await project.make('--question')).toEqual([]);

    project.write('one.h', '#define ONE 1\n');
    project.write('one.c', `#include "one.h"\n${MAIN}`);
    expect(await project.make()).toEqual(['one', 'one.o', 'one.s']);
    project.append('one.h');
    expect(await project.make()).toEqual(['one', 'one.o', 'one.s']);
    project.remove('one.h');
    project.write('one.c', MAIN);
    expect(await project.make()).toEqual(['one', 'one.o', 'one.s']);
    project.rename('one.c', 'two.c');
    expect(await project.make()).toEqual(['two', 'two.o', 'two.s']);
    expect(await project.make('LDFLAGS=-s')).toEqual(['two', 'walk']);
  });

  test('NAME.s holds the source lines', async () => {
    const project = new Project('make-each');
    expect(await project.make('walk.s')).toEqual(['walk.s']);
    expect(project.read('walk.s')).toMatch(/walk\.c:\d+: +position \+= rand\(\)/);
    expect(project.read('walk.s')).not.toContain('.cfi_');
  });

  test('clean removes what was made, also from a source that is gone, and nothing else', async () => {
    const project = new Project('make-each');
    project.write('gone.c', MAIN);
    await project.make();
    project.remove('gone.c');
    const own = ['boot.s', 'gone', 'never', 'never.c', 'vendor.o'];
    for (const file of own) project.write(file, 'mine');
    await project.make('clean');
    expect(project.files()).toEqual(['Makefile', ...own, 'walk.c']);
    expect(project.exists('.make')).toBe(false);
  });
});

describe('make-many', () => {
  const compiled = (project) => project.printed.match(/\w+\.c$/gm)?.sort() ?? [];

  test('names a program that is missing from PROGRAMS', async () => {
    const project = new Project('make-many');
    project.write('example.c', MAIN);
    expect((await project.run('make')).stderr).toContain('example.c has a main(): add example to PROGRAMS');
  });

  test('shares all other sources, and tracks headers and flags', async () => {
    const project = new Project('make-many');
    expect(await project.make()).toEqual(['goodbye', 'hello']);
    expect(await project.output('goodbye')).toBe('Goodbye, world');
    expect(await project.make('--question')).toEqual([]);

    project.append('hello.c');
    expect([await project.make(), compiled(project)]).toEqual([['hello'], ['hello.c']]);
    project.append('greet.h');
    await project.make();
    expect(compiled(project)).toEqual(['goodbye.c', 'greet.c', 'hello.c']);

    const flags = `CPPFLAGS=-DNAME='"a, b"'`;
    expect(await project.make(flags)).toEqual(['goodbye', 'hello']);
    expect(await project.make(flags)).toEqual([]);
  });

  test('follows a source that is added, renamed and removed', async () => {
    const project = new Project('make-many');
    await project.make();
    project.write('extra.c', 'const char *extra = "an extra source";\n');
    await project.make();
    expect(compiled(project)).toEqual(['extra.c']);
    project.rename('extra.c', 'other.c');
    await project.make();
    expect(project.read('hello')).toContain('an extra source');
    project.remove('other.c');
    expect([await project.make(), compiled(project)]).toEqual([['goodbye', 'hello'], []]);
    expect(project.read('hello')).not.toContain('an extra source');
  });
});

test.each(['make-each', 'make-many'])('%s cleans before it builds, also under -j', async (template) => {
  const project = new Project(template);
  const sources = project.files();
  const made = await project.make();
  expect(await project.make('clean', 'all')).toEqual(made);
  await project.make('clean');
  await project.make('clean');
  expect(project.files()).toEqual(sources);
});
