// The words that Tab offers, as one shell function. No Node runs on Tab.
import type { Command } from '@oclif/core';
import type { Shell } from '../../config/paths.js';
import { quote, quoteAll } from '../../lib/quote.js';
import { printable } from '../../lib/text.js';
import { type Commands, coreCommands, corePackage } from '../../plugins/commands.js';
import type { Plugin } from '../../plugins/catalogue.js';
import { withoutAliases } from '../runtime.js';

/** Words, each with what it does. */
type Words = Map<string, string>;

/** What may follow a command line so far. With no words, Tab offers files. */
interface Place {
  words: Words;
  flags: Words;
}

class Places extends Map<string, Place> {
  at(line: string): Place {
    const place = this.get(line) ?? { words: new Map(), flags: new Map([['--help', 'Show help']]) };
    this.set(line, place);
    return place;
  }
}

type Topics = Partial<Record<string, { description?: string }>>;

export function emitCompletions(plugins: Plugin[], shell: Shell): string {
  const places = new Places();
  addCommands(places, 'myshell', '', coreCommands(), corePackage().oclif.topics ?? {});
  for (const { commands, topics, functions, description } of plugins.filter(({ state }) => state === 'on')) {
    addCommands(places, 'myshell', '', commands, topics);
    for (const [name, words] of Object.entries(functions)) {
      const offered = places.at('myshell').words;
      offered.set(name, offered.get(name) ?? description);
      for (const line of [name, `myshell ${name}`])
        addCommands(places, line, words.replaceAll(' ', ':'), commands, topics);
    }
  }
  const list = (words: Words): string =>
    quoteAll([...words].map(([word, summary]) => (shell === 'bash' ? word : described(word, summary))));
  const cases = [...places].map(
    ([line, { words, flags }]) =>
      `${quote(line)}) _myshell_words=(${list(words)}) _myshell_flags=(${list(flags)}) ;;`,
  );
  return withoutAliases(
    `function _myshell_lookup {\ncase $1 in\n${cases.join('\n')}\n*) return 1 ;;\nesac\n}`,
    shell,
  );
}

function described(word: string, summary: string): string {
  return word.replace(/[:\\]/g, '\\$&') + (summary && `:${printable(summary.replace(/\n.*/s, ''))}`);
}

/** Adds the commands at and below the id `top`, as typed after `start`. */
function addCommands(places: Places, start: string, top: string, commands: Commands, topics: Topics): void {
  for (const command of Object.values(commands)) {
    if (command.hidden || (top && !`${command.id}:`.startsWith(`${top}:`))) continue;
    let [line, id] = [start, top];
    for (const word of command.id.slice(top.length).split(':').filter(Boolean)) {
      id = id ? `${id}:${word}` : word;
      places
        .at(line)
        .words.set(word, commands[id]?.summary ?? commands[id]?.description ?? topics[id]?.description ?? '');
      line += ` ${word}`;
    }
    addArguments(places, line, command);
  }
}

function addArguments(places: Places, line: string, command: Command.Cached): void {
  const { words, flags } = places.at(line);
  const { suggestions = [] } = command as { suggestions?: string[] };
  const choices = Object.values(command.args).flatMap(({ options }) => (options ?? []) as string[]);
  for (const word of [...choices, ...suggestions]) words.set(word, '');
  for (const [name, flag] of Object.entries(command.flags)) {
    if (flag.hidden) continue;
    flags.set(`--${name}`, flag.summary ?? flag.description ?? '');
    if (flag.type === 'boolean' && flag.allowNo) flags.set(`--no-${name}`, '');
    if (flag.type === 'boolean') continue;
    for (const spelling of flag.char ? [`--${name}`, `-${flag.char}`] : [`--${name}`]) {
      places.at(`${line} ${spelling}`).words = new Map(flag.options?.map((option) => [option, '']));
    }
  }
}
