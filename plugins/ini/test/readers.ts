// The programs whose files these are. Each reader gives what it takes from a file, as [section, key, value].
import { findProgram } from '@myshell/lib/programs';
import { testIf } from '@myshell/test/needs';

const GLIB = `
import ctypes, json, sys
glib = ctypes.CDLL('libglib-2.0.so.0')
glib.g_key_file_new.restype = ctypes.c_void_p
glib.g_key_file_get_groups.restype = glib.g_key_file_get_keys.restype = ctypes.POINTER(ctypes.c_char_p)
glib.g_key_file_get_string.restype = ctypes.c_char_p
def strings(pointer):
    for item in pointer:
        if item is None: return
        yield item
file = ctypes.c_void_p(glib.g_key_file_new())
assert glib.g_key_file_load_from_file(file, sys.argv[1].encode(), 2, None)
print(json.dumps([[text.decode() for text in (group, key, glib.g_key_file_get_string(file, group, key, None))]
    for group in strings(glib.g_key_file_get_groups(file, None))
    for key in strings(glib.g_key_file_get_keys(file, group, None, None))]))`;

async function output(box, program, args, options) {
  const result = await box.run(program, args, { stripFinalNewline: false, ...options });
  if (result.failed) throw new Error(`${program} refuses the file: ${result.stderr}`);
  return result.stdout;
}

export const READERS = {
  async git(box, file) {
    const records = (await output(box, 'git', ['config', '-f', file, '-lz'])).split('\0').slice(0, -1);
    return records.map((record) => /^([^\n]*)\.([^.\n]*)\n?(.*)$/s.exec(record).slice(1));
  },
  async php(box, file) {
    const script = 'echo json_encode(parse_ini_file($argv[1], true) ?: exit(1), JSON_FORCE_OBJECT);';
    const sections = Object.entries(
      JSON.parse(await output(box, 'php', ['-n', '-d', 'display_errors=stderr', '-r', script, file])),
    );
    return sections.flatMap(([name, values]) => Object.entries(values).map((pair) => [name, ...pair]));
  },
  async samba(box, file) {
    const blocks = (await output(box, 'testparm', ['-s', file])).split(/^(?=\[)/m).slice(1);
    return blocks.flatMap((block) =>
      [...block.matchAll(/^\t(.*?) = (.*)$/gm)].map(([, key, value]) => [
        /\[(.*)\]/.exec(block)[1],
        key,
        value,
      ]),
    );
  },
  async mysql(box, file, sections) {
    const read = async (name) => {
      const text = await output(box, 'my_print_defaults', [`--defaults-file=${file}`, name]);
      const options = text.split(/^--/m).slice(1);
      return options.map((option) => [name, .../^([^=\n]*)=?(.*)\n$/s.exec(option).slice(1)]);
    };
    return (await Promise.all(sections.map(read))).flat();
  },
  desktop: async (box, file) => JSON.parse(await output(box, '/usr/bin/python3', ['-c', GLIB, file])),
};

/** systemd is a server, so the tests do not install it. */
export const systemdTest = testIf(findProgram('systemd-analyze'), 'systemd');

/** The descriptions of units, as systemd reads them. */
export async function descriptionsOf(box, files) {
  const env = { SYSTEMD_LOG_LEVEL: 'debug' };
  const { stdout } = await box.run('systemd-analyze', ['verify', '--man=no', ...files], { env });
  return [...stdout.matchAll(/^\t\tDescription: (.*)$/gm)].map(([, text]) => text);
}
