import { version } from '@/package.json';
import { parseDictionary } from './dictionary-option';
import type { Dictionary } from './engine/dictionary';
import { takeOption } from './options';
import { reportFailure } from './report-failure';
import { UsageError } from './usage-error';

interface Command {
  readonly usage: string;
  readonly summary: string;
  /** A command is loaded only when it is run, so that it loads only what it needs. */
  readonly load: () => Promise<{ run(args: string[], dictionary: Dictionary): Promise<void> }>;
}

const COMMANDS: Record<string, Command> = {
  moves: { usage: 'moves', summary: 'Every legal move of each position', load: () => import('./commands/moves') },
  best: {
    usage: 'best [--by METHOD] [--ms N]',
    summary: 'The best move of each position; deep thinks for N ms (1000)',
    load: () => import('./commands/best'),
  },
  rate: {
    usage: 'rate [--ms N]',
    summary: 'The value and loss of each position\'s "move"; an endgame gets N ms (1000)',
    load: () => import('./commands/rate'),
  },
  review: {
    usage: 'review FILE [--me NAME|1|2] [--ms N]',
    summary: 'Each turn of a GCG file, with the best move, the loss and why',
    load: () => import('./commands/review'),
  },
  puzzles: {
    usage: 'puzzles FILE... [--me NAME|1|2] [--ms N]',
    summary: 'Your costly turns in GCG files, each with the plays that solve it',
    load: () => import('./commands/puzzles'),
  },
  follow: {
    usage: 'follow',
    summary: "The game and the scores of each of one player's turns",
    load: () => import('./commands/follow'),
  },
  words: {
    usage: 'words [--rules NAME]',
    summary: 'Each word of the dictionary, and whether it is sure',
    load: () => import('./commands/words'),
  },
  read: {
    usage: 'read [--rules NAME|auto] [--any-game] FILE...',
    summary: 'The board and rack in each picture',
    load: () => import('./commands/read'),
  },
  board: {
    usage: 'board [--rules NAME] FILE...',
    summary: 'The typed board in each file',
    load: () => import('./commands/board'),
  },
  find: {
    usage: 'find [--rules NAME] RACK [LINE]',
    summary: 'The words of a rack, in a line such as "|..A.T" (| is an edge)',
    load: () => import('./commands/find'),
  },
  wordlist: {
    usage: 'wordlist [--take first|all] FILE',
    summary: 'The words that importing a file gives',
    load: () => import('./commands/wordlist'),
  },
  web: {
    usage: 'web [--port N]',
    summary: 'Serves the web app on this computer',
    load: () => import('./commands/web'),
  },
};

const HELP = `Usage: words-with-hints COMMAND

${Object.values(COMMANDS)
  .map(({ usage, summary }) => `  ${usage.padEnd(47)}${summary}`)
  .join('\n')}
  ${'--dictionary NAME|FILE'.padEnd(47)}current, standard, extended, everyday or a word list; by default, each game's own
  ${'--help, --version'}

A METHOD is equity (the default), score, deep, everyday (only everyday words) or close (keeps the game level; needs scores).
Rules are wwf (the default), scrabble, wordfeud or crossplay.
Positions come on standard input, one JSON object a line: {id, board, rack, rules?, premiums?, scores?}.
A board is rows of ".", capitals, and small letters for played blanks. In a rack, "?" is a blank.
A move is its tiles as row,column,letter (from 0), then its score: "7,7,C;7,8,a;7,9,T 5".
Only moves and words, which list all that a dictionary allows, ever give a slur.`;

const asksForHelp = (arg: string): boolean => arg === '--help' || arg === '-h';

async function dispatch(allArgs: string[]): Promise<void> {
  if (allArgs[0] === 'help' || allArgs.some(asksForHelp)) return console.log(HELP);
  const [[name, ...args], dictionary] = takeOption(allArgs, 'dictionary');
  if (name === '--version' || name === '-v') return console.log(version);
  if (name === undefined) throw new UsageError('Name a command.');
  if (!Object.hasOwn(COMMANDS, name)) throw new UsageError(`There is no command "${name}".`);
  await (await COMMANDS[name].load()).run(args, await parseDictionary(dictionary));
}

// A reader such as `head` may close the pipe once it has enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await dispatch(process.argv.slice(2));
} catch (error) {
  reportFailure(error, HELP);
}
