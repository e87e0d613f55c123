// The sequences that set, reset and ask for a terminal's colours.
import { channels, COLOR_NAMES, type Palette } from './palette.js';

/** How OSC addresses the foreground, the background and the sixteen. */
const SLOTS = ['10', '11', ...COLOR_NAMES.map((_, index) => `4;${index}`)];
const ANSWER = /\x1b\](1[01]|4;\d+);(rgba?:[\da-f/]+)(?:\x07|\x1b\\)/gi;

const osc = (text: string): string => `\x1b]${text}\x1b\\`;
const reset = (slot: string): string => osc(slot.startsWith('4;') ? `10${slot}` : `1${slot}`);
const ASK = SLOTS.map((slot) => osc(`${slot};?`)).join('');

export const RESET = SLOTS.map(reset).join('');

/** Asks for the colours as they are, then for the terminal's own. */
export const SURVEY = ASK + RESET + ASK;

export function recoloring({ foreground, background, colors }: Palette): string {
  const specs = [foreground, background, ...colors].map((color) => `rgb:${channels(color).join('/')}`);
  return SLOTS.map((slot, index) => osc(`${slot};${specs[index] ?? ''}`)).join('');
}

/**
 * What brings back the colours that the answers to `SURVEY` tell of. One that was the terminal's own is reset
 * as well as set, so that it follows the terminal's theme again. One with no answer is only reset.
 */
export function restoring(answers: string): string {
  const matches = [...answers.matchAll(ANSWER)];
  return SLOTS.map((slot) => {
    const [was, own] = matches.filter((match) => match[1] === slot).map((match) => match[2]);
    if (was === undefined) return reset(slot);
    return osc(`${slot};${was}`) + (was === own ? reset(slot) : '');
  }).join('');
}
