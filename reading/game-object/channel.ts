/** These events on the document link our script in the page's world to the reader. The page can send and hear both. */
export const QUESTION_EVENT = 'words-with-hints:which-games';
export const ANSWER_EVENT = 'words-with-hints:games';

export const MOST_GAMES = 100;
export const MOST_MOVES = 150;
export const LONGEST_MOVE_TEXT = 100;
/** This counts characters of JSON. */
export const LONGEST_ANSWER = 500_000;
