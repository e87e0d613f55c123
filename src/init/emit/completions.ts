// The words that Tab offers, as one shell function. No Node runs on Tab.
import type { Command } from '@oclif/core';
import { pluginSettings } from '../../config/load.js';
import { isMap } from '../../config/shape.js';
import { quote, quoteAll } from '../../lib/quote.js';
import { printable } from '../../lib/text.js';
import type { Commands } from '../../plugins/commands.js';
import type { Plugin } from '../../plugins/catalogue.js';
import type { Plan } from '../plan.js';
import type { Target } from './target.js';
import { lookupTable } from './words.js';

/** Words, each with what it does. */
type Words = Map<string, string>;

const plain = (words: readonly string[]): Words => new Map(words.map((word) => [word, '']));

/** What may follow a command line so far, or with `#N` after it, its operand N. With no words, Tab offers files. */
interface Place {
  words: Words;
  flags: Words;
  /** A plugin's function that gives more, and the words of the command to ask it about. */
  offer?: string;
}

class Places extends Map<string, Place> {
  at(line: string): Place {
    const place = this.get(line) ?? { words: new Map(), flags: new Map([['--help', 'Show help']]) };
    this.set(line, place);
    return place;
  }
}

type Topics = Partial<Record<string, { description?: string }>>;

interface Package {
  commands: Commands;
  topics: Topics;
  functions?: Plugin['functions'];
  complete?: Plugin['complete'];
}

export function emitCompletions(plan: Plan, target: Target): string {
  const { plugins, modules } = plan;
  const places = new Places();
  addCommands(places, 'myshell', '', plan.core);
  addNames(places, 'plugins', ['inspect', 'sync', 'uninstall', 'update'], plugins);
  addNames(
    places,
    'plugins',
    ['install'],
    plugins.filter(({ state }) => state === 'off'),
  );
  addNames(places, 'modules', ['refresh', 'remove', 'update'], Object.values(modules).flat());
  const active = plugins.filter(({ state }) => state === 'on');
  for (const plugin of active) addPlugin(places, plugin);

  const list = (words: Words): string =>
    quoteAll(
      [...words].map(([word, summary]) => (target.shell === 'bash' ? word : described(word, summary))),
    );
  const rows = [...places].map(([line, { words, flags, offer = '' }]): [string, string] => [
    line,
    `_myshell_words=(${list(words)}) _myshell_flags=(${list(flags)}) _myshell_offer=${quote(offer)}`,
  ]);
  const tables = { WORDS: lookupTable('$1', rows, 'return 1'), KEYS: lookupTable('$1', settingKeys(plan)) };
  return target.unaliased(target.code('completions', tables));
}

/** For `myshell_offer keys PLUGIN.SETTING`. */
function settingKeys({ plugins, config }: Plan): [string, string][] {
  return plugins
    .filter(({ complete }) => Object.keys(complete).length > 0)
    .flatMap(({ name }) =>
      Object.entries(pluginSettings(config, name)).map(([key, value]): [string, string] => [
        `${name}.${key}`,
        isMap(value) ? `printf '%s\\n' ${quoteAll(Object.keys(value))}` : '',
      ]),
    );
}

/** A key of `complete` is a tool's function, or else the first word of its commands. */
function offerFor({ functions = {}, complete = {} }: Package, id: string): string | undefined {
  const words = id.replaceAll(':', ' ');
  const found = Object.entries(complete).find(([name]) =>
    `${words} `.startsWith(`${functions[name] ?? name} `),
  );
  return found && `${found[1]} ${words}`;
}

function addNames(places: Places, topic: string, commands: string[], things: { name: string }[]): void {
  for (const command of commands)
    for (const { name } of things) places.at(`myshell ${topic} ${command}`).words.set(name, '');
}

function addPlugin(places: Places, plugin: Plugin): void {
  addCommands(places, 'myshell', '', plugin);
  for (const [name, words] of Object.entries(plugin.functions)) {
    const offered = places.at('myshell').words;
    offered.set(name, offered.get(name) ?? plugin.description);
    for (const line of [name, `myshell ${name}`])
      addCommands(places, line, words.replaceAll(' ', ':'), plugin);
  }
}

function described(word: string, summary: string): string {
  return word.replace(/[:\\]/g, '\\$&') + (summary && `:${printable(summary.replace(/\n.*/s, ''))}`);
}

/** Adds the commands at and below the id `top`, as typed after `start`. */
function addCommands(places: Places, start: string, top: string, owner: Package): void {
  const { commands, topics } = owner;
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
    addArguments(places, line, command, offerFor(owner, command.id));
  }
}

function addArguments(places: Places, line: string, command: Command.Cached, offer?: string): void {
  const { words, flags } = Object.assign(places.at(line), { offer });
  const { suggestions = [] } = command as { suggestions?: (string | string[])[] };
  const choices = Object.values(command.args).flatMap(({ options }) => (options ?? []) as string[]);
  for (const word of [...choices, ...suggestions]) if (typeof word === 'string') words.set(word, '');
  for (const [index, list] of suggestions.entries()) {
    if (typeof list === 'string') continue;
    Object.assign(places.at(`${line} #${index}`), { words: new Map([...words, ...plain(list)]), offer });
  }
  for (const [name, flag] of Object.entries(command.flags)) {
    if (flag.hidden) continue;
    flags.set(`--${name}`, flag.summary ?? flag.description ?? '');
    if (flag.type === 'boolean' && flag.allowNo) flags.set(`--no-${name}`, '');
    if (flag.type === 'boolean') continue;
    for (const spelling of flag.char ? [`--${name}`, `-${flag.char}`] : [`--${name}`]) {
      Object.assign(places.at(`${line} ${spelling}`), { words: plain(flag.options ?? []), offer });
    }
  }
}
