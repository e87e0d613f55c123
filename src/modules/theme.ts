// A module that draws the prompt gives way once the user asks for ours.
import { effectiveSettings } from '../config/effective.js';
import type { Config } from '../config/load.js';
import { isMap } from '../config/shape.js';
import type { Module } from './entries.js';

export function isTheme({ known, part, entry }: Module): boolean {
  const isNamedSo = /\.(zsh-theme|theme\.bash)$/.test(entry.file ?? '');
  return Boolean(known?.theme) || part?.kind.name === 'themes' || isNamedSo;
}

/** Whether the config asks for our prompt in so many words. It is also on by default, and a colour is no such wish. */
export function isPromptSwitchedOn(config: Config): boolean {
  const { prompt } = config.merged;
  const isAsked = isMap(prompt) ? ['theme', 'left', 'right'].some((key) => key in prompt) : prompt === true;
  return isAsked && effectiveSettings(config).prompt !== false;
}
