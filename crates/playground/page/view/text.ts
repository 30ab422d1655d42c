// The names of vertices as text that can be shown, measured and broken into lines.

export const FONT_SIZE = 13;
const LINE_WIDTH = 160;
/** No screen has room for a longer name. */
export const MOST_CHARACTERS = 600;

const canvas = new OffscreenCanvas(1, 1).getContext("2d");
if (canvas) canvas.font = `600 ${FONT_SIZE}px ${getComputedStyle(document.body).fontFamily}`;
const [words, letters] = (["word", "grapheme"] as const).map(
  (granularity) => new Intl.Segmenter("en", { granularity }),
);

export const widthOf = (text: string): number => canvas?.measureText(text.trim()).width ?? 0;

/** A name without the characters that XML cannot hold, and without its middle if it is very long. */
export function printable(label: string, most = MOST_CHARACTERS): string {
  const cut = label.length > most ? `${label.slice(0, most / 2)}…${label.slice(-most / 2)}` : label;
  return cut.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (character) => (/\s/.test(character) ? " " : "\uFFFD"));
}

export interface Wrapped {
  readonly lines: readonly string[];
  readonly width: number;
}

const known = new Map<string, Wrapped>();

/** A name in lines, which end between words where they can. */
export function wrapped(label: string): Wrapped {
  const found = known.get(label);
  if (found) return found;
  const lines = [""];
  for (const { segment: word } of words.segment(printable(label))) {
    const pieces =
      widthOf(word) > LINE_WIDTH ? Array.from(letters.segment(word), ({ segment }) => segment) : [word];
    for (const piece of pieces) {
      if (widthOf(lines[lines.length - 1] + piece) > LINE_WIDTH) lines.push("");
      lines[lines.length - 1] += piece;
    }
  }
  const result = { lines, width: Math.max(...lines.map(widthOf)) };
  if (known.size > 20_000) known.clear();
  known.set(label, result);
  return result;
}
