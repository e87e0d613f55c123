import { Project } from './project.js';

const article = (body, preamble = '', kind = '{article}') =>
  `\\documentclass${kind}${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`;

describe('make-latex', () => {
  test('builds each document with its references settled, and again only when its own files change', async () => {
    const project = new Project('make-latex');
    project.write('my terms.tex.in', 'Terms.');
    project.write('note.tex', article('\\input{"my terms.tex.in"}'));
    expect(await project.make()).toEqual(['note.pdf', 'paper.pdf']);
    expect(await project.make('--question')).toEqual([]);

    project.append('paper/introduction.tex');
    expect(await project.make()).toEqual(['paper.pdf']);
    project.append('my terms.tex.in');
    expect(await project.make()).toEqual(['note.pdf']);
    project.rename('note.tex', 'memo.tex');
    expect(await project.make()).toEqual(['memo.pdf']);

    project.write('figure.pdf', 'mine');
    await project.make('clean');
    const sources = ['memo.tex', 'my terms.tex.in', 'paper.tex', 'paper/introduction.tex'];
    expect(project.files()).toEqual(['Makefile', 'figure.pdf', ...sources]);
  });

  test('follows a chapter that is removed, and one that comes back with its old time', async () => {
    const project = new Project('make-latex');
    project.write('paper.tex', article('Start.\\include{paper/part/one}\\include{paper/part/two}'));
    for (const name of ['one', 'two']) project.write(`paper/part/${name}.tex`, name);
    await project.make();
    project.rename('paper/part/two.tex', 'aside');
    expect(await project.make()).toEqual(['paper.pdf']);
    project.rename('aside', 'paper/part/two.tex');
    expect(await project.make()).toEqual(['paper.pdf']);
    expect(await project.make()).toEqual([]);
  });

  test('runs BibTeX, and again when the bibliography changes', async () => {
    const project = new Project('make-latex');
    project.write('books.bib', '@misc{a, author={A}, title={First}}');
    project.write('paper.tex', article('\\cite{a}\\bibliographystyle{plain}\\bibliography{books}'));
    await project.make();
    project.write('books.bib', '@misc{a, author={A}, title={Second}}');
    expect(await project.make()).toEqual(['paper.pdf']);
    expect(project.read('.make/paper.work/paper.bbl')).toContain('Second');
  });

  test('an error names its file and line, and the next build works once it is mended', async () => {
    const project = new Project('make-latex');
    project.write('paper/introduction.tex', 'Fine.\n\\nonsense');
    const { exitCode, stderr } = await project.run('make');
    expect([exitCode, project.exists('paper.pdf')]).toEqual([2, false]);
    expect(stderr).toContain('paper/introduction.tex:2: Undefined control sequence');
    project.write('paper/introduction.tex', 'Fine.');
    expect(await project.make()).toEqual(['paper.pdf']);
  });
});

describe('pagedsections', () => {
  const BODY = String.raw`\tableofcontents
    \section{Plain} Text.
    \section[Short]{A long title} Text. \subsection{Below} Text.
    \section*{Starred}\label{starred} Text.
    \newpage\section{After a break}
    \section{After an empty one} Text. \clearpage\label{stray}
    \section{Last} Text. \begin{minipage}{5cm}\section*{Boxed}\end{minipage}`;

  test.each([
    ['one side', '{article}', ''],
    ['two sides and two columns', '[twoside,twocolumn]{article}', ''],
    ['a later package that redefines \\section', '{article}', '\\let\\old\\section\\def\\section{\\old}'],
  ])('gives each section one page, with %s', async (_, kind, preamble) => {
    const project = new Project('pagedsections');
    project.write('a.tex', article(BODY, `\\usepackage{pagedsections}${preamble}`, kind));
    const latex = () => project.run('pdflatex', ['-halt-on-error', 'a.tex']);
    await latex();
    expect((await latex()).stdout).toContain('(7 pages');
    const entries = [...project.read('a.toc').matchAll(/numberline \{.*?\}(.*?)\}\{(\d+)\}/g)];
    expect(entries.map(([, title, page]) => `${title} ${page}`)).toEqual([
      'Plain 2',
      'Short 3',
      'Below 3',
      'After a break 5',
      'After an empty one 6',
      'Last 7',
    ]);
    expect(project.read('a.aux')).toMatch(/newlabel\{starred\}\{\{[\d.]*\}\{4\}/);
  });
});
