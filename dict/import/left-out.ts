// The rule that every reading must pass: it accounts for the whole file. A reader reports all text that it neither
// takes nor finds explained by a label, with the part of the file where it stands, such as a column. A part is
// accounted for if it is prose, numbers, or a few names that repeat. If it is words, the player must be asked.

import { quoted } from './cell';
import { isWords } from './word-run';

/** A part is judged by its first texts, wherever in the file it starts. */
const TEXTS_KEPT = 1000;

export class LeftOut {
  private readonly parts = new Map<string, { place: string; text: string }[]>();

  add(part: string, place: string, text: string): void {
    const texts = this.parts.get(part) ?? [];
    if (texts.length < TEXTS_KEPT) texts.push({ place, text });
    this.parts.set(part, texts);
  }

  /** Names the first words that nothing accounts for. */
  doubt(): string | undefined {
    for (const texts of this.parts.values()) {
      const runs = texts.filter(({ text }) => isWords(text));
      const areWords =
        runs.length > texts.length * 0.75 && new Set(runs.map(({ text }) => text)).size > runs.length / 2;
      if (areWords) return `${runs[0].place} has ${quoted(runs[0].text)}, which may be more words, or only a note.`;
    }
  }
}
