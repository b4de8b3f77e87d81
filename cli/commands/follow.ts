import { parseArgs } from 'node:util';
import { createWordChecker } from '@/dict/any-word';
import { generateGraphs, readGeneratedFile } from '@/dict/recipes/load';
import { hasTiles } from '@/game/board';
import { nextState } from '@/session/next-state';
import { NEW_SESSION, type SessionState } from '@/session/state';
import { answerLines } from '../answer-lines';

/** Sends the panel's session each line, as if it were a screenshot pasted on the player's turn. */
export async function run(args: string[]): Promise<void> {
  parseArgs({ args });
  generateGraphs();
  const checkWords = createWordChecker(readGeneratedFile);
  let state: SessionState = NEW_SESSION;
  await answerLines(null, async ({ rules, board, premiums, rack, scores, unusualTiles }, fields) => {
    const seen = {
      rules,
      board,
      premiums,
      rack,
      scores,
      blanksUnknown: fields.blanksUnknown === true,
      isCentrePlain: true,
    };
    const reading = { ...seen, turn: 'me', pending: [], unsure: [], unsureRack: [] } as const;
    state = nextState(state, { type: 'boardGiven', source: { reader: 'picture', reading } }, Date.now());
    if (unusualTiles && !state.sighting?.unusualTiles) {
      state = nextState(state, { type: 'unusualTilesAccepted' }, Date.now());
    }
    if (state.sighting?.wordsToCheck.length) {
      const { gameId, wordsToCheck } = state.sighting;
      state = nextState(state, { type: 'wordsChecked', gameId, words: await checkWords(wordsToCheck) }, Date.now());
    }
    return { game: hasTiles(board) ? state.sighting?.gameId : null, scores: state.sighting?.standing.scores };
  });
}
