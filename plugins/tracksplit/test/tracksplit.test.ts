import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { eventually } from '@myshell/test/eventually';
import { BIN, Sandbox } from '@myshell/test/sandbox';
import { pictureTag } from '../src/tags.js';

const KINDS = ['m4a', 'm4b', 'mp3', 'ogg', 'opus'];
const samples = new Sandbox();

const ffmpeg = (cwd, ...args) => execFileSync('ffmpeg', ['-nostdin', '-v', 'error', ...args], { cwd });

function inspect(file) {
  const show = ['-show_format', '-show_streams', '-show_chapters', '-show_packets', '-show_data_hash', 'md5'];
  const report = JSON.parse(execFileSync('ffprobe', ['-v', 'error', '-of', 'json', ...show, file]));
  const audio = report.streams.find((stream) => stream.codec_type === 'audio');
  const [sound, pictures] = [true, false].map((wanted) =>
    report.packets.filter((packet) => (packet.stream_index === audio.index) === wanted),
  );
  return {
    tags: { ...audio.tags, ...report.format.tags },
    start: Number(audio.start_time),
    length: Number(audio.duration),
    chapters: report.chapters,
    sound: sound.map((packet) => packet.data_hash),
    cover: report.streams.some((stream) => stream.disposition.attached_pic) && pictures[0].data_hash,
  };
}

// Nine seconds of noise with a pause from 3.6 to 4.2, two chapters and a cover, in every kind.
beforeAll(() => {
  const make = (line) => ffmpeg(samples.home, ...line.split(' '));
  const chapter = (start, end, title) =>
    `[CHAPTER]\nTIMEBASE=1/1\nSTART=${start}\nEND=${end}\ntitle=${title}\n`;
  const tags = ';FFMETADATA1\ntitle=Book\nartist=A \\= B\\; \\#1 é\ntrack=7/9\n';
  const chapters = chapter(0, 2, 'Why/How') + chapter(2, 9, 'End');
  make('-f lavfi -i color=red:s=32x32 -frames:v 1 cover.jpg');
  const picture = pictureTag(fs.readFileSync(samples.path('cover.jpg')), {
    codec: 'mjpeg',
    width: 32,
    height: 32,
  });
  samples.write('tags', tags + chapters);
  samples.write('ogg-tags', `${tags}${picture.join('=')}\n${chapters}`);
  const covered = '-map 0 -map 1 -map_metadata 2 -c:v copy -disposition:v attached_pic';
  const ogg = '-map 0 -map_metadata 3 -map_chapters 3';
  make(
    "-f lavfi -i anoisesrc=d=9:r=24000:seed=1,aeval='val(0)*not(between(t,3.6,4.2))' -i cover.jpg -i tags -i ogg-tags " +
      `${covered} a.m4a ${covered} a.m4b ${covered} a.mp3 ${ogg} a.ogg ${ogg} a.opus ` +
      '-map 0 -map_metadata -1 -map_chapters -1 plain.mp3 -map 0 -map 0 two.m4a',
  );
});

function shelf(files) {
  const box = new Sandbox();
  for (const [name, sample] of Object.entries(files)) box.write(name, fs.readFileSync(samples.path(sample)));
  return box;
}

const list = (box, dir = 'split') => fs.readdirSync(box.path(dir)).sort();

test.each(KINDS)('cuts %s without touching the sound, and keeps tags and cover', async (kind) => {
  const box = shelf({ [`a.${kind}`]: `a.${kind}` });
  const { stdout, stderr, exitCode } = await box.myshell('tracksplit', '0.075');
  const names = [`split/001 a - 1.${kind}`, `split/002 a - 2.${kind}`];
  expect({ stdout, stderr, exitCode }).toEqual({ stdout: names.join('\n'), stderr: '', exitCode: 0 });
  expect(list(box)).toHaveLength(2);

  const original = inspect(box.path(`a.${kind}`));
  const pieces = names.map((name) => inspect(box.path(name)));
  expect(original.cover).toBeTruthy();
  expect(pieces.flatMap(({ sound }) => sound)).toEqual(original.sound);
  pieces.forEach((piece, index) => {
    expect(piece).toMatchObject({
      tags: { title: `Book (${index + 1}/2)`, track: `${index + 1}/2`, artist: 'A = B; #1 é' },
      cover: original.cover,
      chapters: [],
    });
    expect(Math.abs(piece.start)).toBeLessThan(0.03);
    expect(Math.abs(piece.length - 4.5)).toBeLessThan(0.1);
  });
});

test('pieces of many tracks sort in listening order, however many there are', async () => {
  const box = shelf({ 'ch 10.mp3': 'a.mp3', 'ch 2.mp3': 'a.mp3' });
  const [two, ten] = await box.json('tracksplit', '0.01', 'ch 10.mp3', 'ch 2.mp3', '--out', 'a/b');
  const pieces = [...two.pieces, ...ten.pieces];
  expect(list(box, 'a/b').map((name) => `a/b/${name}`)).toEqual(pieces.map(({ file }) => file));
  expect(two.pieces[1]).toEqual({
    file: 'a/b/002 ch 2 - 02.mp3',
    title: 'ch 2 (02/15)',
    track: 2,
    start: 0.6,
    length: 0.6,
  });
  expect(inspect(box.path(pieces.at(-1).file)).tags).toMatchObject({
    title: 'ch 10 (15/15)',
    track: '30/30',
  });
});

test('a track of more pieces than one ffmpeg run takes keeps them in order', async () => {
  const box = new Sandbox();
  ffmpeg(box.home, '-f', 'lavfi', '-i', 'anoisesrc=d=12:r=24000', 'a.mp3');
  const [{ pieces }] = await box.json('tracksplit', '0.01');
  expect(pieces).toHaveLength(20);
  const last = inspect(box.path(pieces[19].file));
  expect(last.tags.track).toBe('20/20');
  expect(last.sound).toEqual(inspect(box.path('a.mp3')).sound.slice(-last.sound.length));
});

test('--chapters cuts at the marks, and by time where there are none', async () => {
  const box = shelf({ 'a.m4b': 'a.m4b', 'b.mp3': 'plain.mp3' });
  const { stderr } = await box.myshell('tracksplit', '--chapters');
  expect(list(box)).toEqual(['001 a - Why_How.m4b', '002 a - End.m4b', '003 b.mp3']);
  expect(stderr).toBe('tracksplit: b.mp3 has no chapter marks, so it is cut by time.');
  const first = inspect(box.path('split/001 a - Why_How.m4b'));
  expect(first.tags.title).toBe('Why/How');
  expect(first.length).toBeCloseTo(2, 0);
});

test('--at-silence cuts in the pause, and --dry-run writes nothing', async () => {
  const box = shelf({ 'a.mp3': 'a.mp3' });
  const [{ pieces }] = await box.json('tracksplit', '0.08', '--at-silence', '--delete', '--dry-run');
  expect(pieces).toHaveLength(2);
  expect(Math.abs(pieces[1].start - 3.9)).toBeLessThan(0.1);
  expect([box.exists('split'), box.exists('a.mp3')]).toEqual([false, true]);
});

test('an mp3 with a varying bit rate and no index is cut by its true length', async () => {
  const box = new Sandbox();
  const sound = "anoisesrc=d=20:r=44100,aeval='val(0)*gt(t,5)'";
  ffmpeg(box.home, '-f', 'lavfi', '-i', sound, '-q:a', '0', '-write_xing', '0', 'a.mp3');
  const [track] = await box.json('tracksplit', '0.17', '--delete');
  expect(track).toMatchObject({ length: expect.closeTo(20, 0), deleted: true, pieces: { length: 2 } });
});

test('a recording that starts late is cut, and a chain of Ogg streams is refused', async () => {
  const box = new Sandbox();
  const outputs = '-c:a libopus -output_ts_offset 100 late.opus -t 2 first.part.ogg';
  ffmpeg(box.home, '-i', samples.path('plain.mp3'), ...outputs.split(' '));
  const links = [box.path('first.part.ogg'), samples.path('a.ogg')].map((file) => fs.readFileSync(file));
  box.write('chain.ogg', Buffer.concat(links));
  const { stdout, stderr } = await box.myshell('tracksplit', '5s', '--delete', 'late.opus', 'chain.ogg');
  expect(stdout).toBe('split/001 late - 1.opus\nsplit/002 late - 2.opus');
  expect(stderr).toMatch(/chain.ogg: It is a chain.*\n.*Deleted 1 track/);
  expect(inspect(box.path('split/001 late - 1.opus')).start).toBe(0);
});

test('--delete removes only what is whole in its pieces, and --undo brings that back', async () => {
  const box = shelf({ 'good.opus': 'a.opus', 'short.mp3': 'plain.mp3', 'two.m4a': 'two.m4a' });
  fs.truncateSync(box.path('short.mp3'), fs.statSync(box.path('short.mp3')).size >> 1);
  box.write('junk.ogg', 'not audio');
  const { stderr, exitCode } = await box.myshell('tracksplit', '0.1', '--delete');
  expect(exitCode).toBe(1);
  expect(stderr).toMatch(/junk.ogg: It cannot be read as audio/);
  expect(stderr).toMatch(/short.mp3: It was not deleted: its pieces add up to 4.\d of its 9.\d seconds/);
  expect(stderr).toMatch(/two.m4a: It was not deleted: it also holds video or a second sound track/);
  expect(['good.opus', 'short.mp3', 'two.m4a', 'junk.ogg'].map((name) => box.exists(name))).toEqual([
    false,
    true,
    true,
    true,
  ]);

  expect(await box.json('tracksplit', '--undo')).toEqual({ restored: [box.path('good.opus')] });
  expect(fs.readFileSync(box.path('good.opus')).equals(fs.readFileSync(samples.path('a.opus')))).toBe(true);
  expect((await box.myshell('tracksplit', '--undo')).exitCode).toBe(1);
});

test('names may be any bytes, in the track and in the out folder', async () => {
  const box = shelf({ a: 'plain.mp3' });
  const script = String.raw`n=$'-x:%d \e[1m\n\xff.mp3'; mv -- a "$n"; "$0" tracksplit --delete --out $'%d\xfe' -- "$n"; ls -b $'%d\xfe' .`;
  const { stdout } = await box.run('bash', ['-c', script, BIN]);
  expect(stdout).toContain(String.raw`%d\xfe/001 -x_%d _[1m__.mp3`);
  expect(stdout).toContain(String.raw`001\ -x_%d\ _[1m__.mp3`);
  expect(stdout).not.toContain('-x:');
});

test('nothing is cut if the name of a piece is taken', async () => {
  const box = shelf({ 'a.mp3': 'plain.mp3' });
  box.write('split/002 a - 2.mp3', 'mine');
  const { stderr, exitCode } = await box.myshell('tracksplit', '0.1');
  expect({ stderr, exitCode }).toEqual({
    stderr: expect.stringContaining('002 a - 2.mp3 exists'),
    exitCode: 1,
  });
  expect(list(box)).toEqual(['002 a - 2.mp3']);
});

test('a list of other files that is named like a track is not followed', async () => {
  const box = shelf({ 'other.bin': 'plain.mp3' });
  box.write('a.mp3', "ffconcat version 1.0\nfile 'other.bin'\n");
  expect((await box.myshell('tracksplit')).stderr).toContain('a.mp3: It cannot be read as audio');
});

test('Ctrl-C leaves the original and nothing else', async () => {
  const box = shelf({ 'a.mp3': 'plain.mp3' });
  box.program('ffmpeg', 'touch "$HOME/started"; exec sleep 60');
  fs.mkdirSync(box.path('tmp'));
  const child = box.myshell('tracksplit', '--delete', { env: { TMPDIR: box.path('tmp') } });
  await eventually(() => expect(box.exists('started')).toBe(true));
  child.kill('SIGINT');
  expect(await child).toMatchObject({ exitCode: 130, stderr: '' });
  expect([list(box), list(box, 'tmp'), box.exists('a.mp3')]).toEqual([[], [], true]);
});

test.each([
  [['0'], 2, 'at least 0.01'],
  [['nope.mp3'], 1, 'nope.mp3: no such file'],
  [['notes.txt'], 1, 'notes.txt is no mp3'],
  [[], 1, 'no mp3, ogg, opus, m4a or m4b file in this folder'],
])('refuses %j', async (args, exitCode, message) => {
  const box = new Sandbox();
  box.write('notes.txt', '');
  expect(await box.myshell('tracksplit', ...args)).toMatchObject({
    exitCode,
    stderr: expect.stringContaining(message),
  });
});

test('names the package when ffmpeg is missing', async () => {
  const box = shelf({ 'a.mp3': 'plain.mp3' });
  const { stderr, exitCode } = await box.myshell('tracksplit', { env: { PATH: box.bin } });
  expect({ stderr, exitCode }).toEqual({ stderr: expect.stringContaining('package ffmpeg'), exitCode: 127 });
});
