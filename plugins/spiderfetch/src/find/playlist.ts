import { type Match, matchesOf, type Region } from './match.js';

const KEYED = /^\s*\[(playlist|reference)\]/i;
const KEYED_ENTRY = /^[ \t]*(?:file|ref)\d+[ \t]*=[ \t]*(\S.*)/dgim;
const M3U_ENTRY = /^[ \t]*([^#\s].*)|[:,]URI="([^"\n]*)"/dgm;

export function looksLikePlaylist(text: string): boolean {
  return KEYED.test(text) || /^\s*#EXTM3U/i.test(text);
}

/** Reads m3u, pls, and the form of asx that is no XML. */
export function findInPlaylist(region: Region): Generator<Match> {
  const isKeyed = KEYED.test(region.text) || /^file\d+[ \t]*=/im.test(region.text);
  return matchesOf('playlist', region, isKeyed ? KEYED_ENTRY : M3U_ENTRY);
}
