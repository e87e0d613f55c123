import { Sandbox } from '@myshell/test/sandbox';
import fc from 'fast-check';
import { decodeName, encodeName } from '../../src/lib/bytes.js';
import { quoteAll } from '../../src/lib/quote.js';

test.each([['sh'], ['bash'], ['zsh'], ['zsh', '-o', 'rcquotes', '-o', 'extendedglob']])(
  '%s reads back any word',
  async (shell, ...options) => {
    const words = fc.sample(
      fc.string({ unit: fc.constantFrom(...' \n\t\'"`$\\!*?[]{}()<>|&;#~=%^aé') }),
      500,
    );
    const { stdout } = await new Sandbox().run(shell, [
      ...options,
      '-c',
      `printf '%s\\0' ${quoteAll(words)}`,
    ]);
    expect(stdout.split('\0').slice(0, -1)).toEqual(words);
  },
);

test('any bytes survive as a name', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) =>
      Buffer.from(bytes).equals(encodeName(decodeName(Buffer.from(bytes)))),
    ),
  );
});
