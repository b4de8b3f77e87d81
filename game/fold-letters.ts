// Letters that Unicode does not take apart into a plain letter and a mark.
const PLAIN_SPELLINGS: Readonly<Record<string, string>> = { Æ: 'AE', Œ: 'OE', Ø: 'O', Ł: 'L', Đ: 'D', ẞ: 'SS' };
const UNUSUAL_LETTERS = new RegExp(`[${Object.keys(PLAIN_SPELLINGS).join('')}]`, 'g');

/** Capitals without accents. Wide forms, ligatures and odd spaces become plain ones, and invisible marks go. */
export function foldLetters(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toUpperCase();
  return (
    text
      // Symbols stay as they are: taken apart, ™ would give letters and a lone accent would give a space.
      .replace(/[\p{L}\p{P}\p{Z}｜]/gu, (character) => character.normalize('NFKD'))
      .replace(/[\p{M}\p{Cf}]/gu, '')
      .toUpperCase()
      .replace(UNUSUAL_LETTERS, (letter) => PLAIN_SPELLINGS[letter])
  );
}
