// Answers the requests that loaders have left, with the code of the lines that they stand in.
import { rmSync } from 'node:fs';
import { dataDir } from '../../config/paths.js';
import { rcFile, readRc } from '../../init/rc.js';
import { answer, type Line } from '../../modules/in-place/answer.js';
import { readIndex } from '../../modules/in-place/loaders.js';
import { readRequest, type Request, requestFiles } from '../../modules/in-place/request.js';
import { findLoads } from './loads.js';

export interface AnswerOptions {
  /** Only the loaders of this folder are served. */
  loaders: string;
  /** Where the shell ran on copies: the file that each stands for, and that file's text as it is to be. */
  originals?: Map<string, string>;
  texts?: Map<string, string>;
  report?: (progress: string) => void;
}

/** Gives how many recordings it made. */
export async function answerRequests(folder: string, how: AnswerOptions): Promise<number> {
  let count = 0;
  for (const file of requestFiles(folder)) {
    try {
      const request = readRequest(file);
      const line = request?.loader.folder === how.loaders ? lineOf(request, how) : undefined;
      if (!request || !line) continue;
      how.report?.(`recording ${request.loader.name.replace(/^[\da-f]{12}-/, '')}`);
      if (await answer(request, line)) count++;
    } finally {
      rmSync(file, { force: true });
    }
  }
  return count;
}

function lineOf({ loader, callers }: Request, { originals, texts }: AnswerOptions): Line | undefined {
  const index = readIndex(loader);
  const users = callers
    .map((file) => originals?.get(file) ?? file)
    .filter((file) => !file.startsWith(`${dataDir()}/`) && !/\/myshell-\w+-\w{6}\//.test(file));
  const files = [...new Set([...users, rcFile(loader.shell)])];
  if (!index) return undefined;
  if (index.code !== undefined) return { code: index.code, files };
  const [file = ''] = files;
  const loads = findLoads(texts?.get(file) ?? readRc(file)).filter(({ loaders }) =>
    loaders.includes(`${loader.name}.${loader.shell}`),
  );
  // A line that was copied, loader and all, stands for two things. Neither is replayed.
  const [load] = new Set(loads.map(({ text }) => text)).size === 1 ? loads : [];
  return { code: load?.text ?? 'exit', command: load?.command, isTested: load?.isTested, files };
}
