import type { Lexicon } from '@/dict/lexicon';
import { hasLastTurns, type Rules } from '@/game/rules';
import { chancePerPoint, winChance } from '@/game/win-chance';
import type { Random } from '@/utils/random';
import { range } from '@/utils/statistics';
import { Negamax, SMALL } from '@/workers/endgame/negamax';
import { LastTurnsSolver } from '@/workers/last-turns/last-turns-solver';
import { EquityPlayer } from '@/workers/strategy/equity-player';
import { type Footing, PROSPECT_TERM_COUNT, Prospects } from '@/workers/strategy/prospects';
import { gainSinceDeal, type SimulatedGame } from '@/workers/strategy/simulated-game';
import type { ProspectWeights } from '@/workers/strategy/weights';
import { NO_PROSPECTS } from './first-weights';
import { layoutOn } from './layouts';
import { type Features, LeastSquares } from './least-squares';
import { newGame } from './new-game';
import type { Training } from './training';

const PLAYS_WEIGHED = 3;
const ENDGAME_EFFORT = 3;
const GAIN_RIDGE = 300;
const DEVIATION_RIDGE = 100;
const DEVIATION_STEPS = 6;
const TERMS = range(PROSPECT_TERM_COUNT);

/** How things stood after one turn, with its player's lead then and at the game's end. */
interface Sample {
  readonly footing: Footing;
  readonly lead: number;
  readonly finalLead: number;
}

/** Plays by equity until the bag is empty, and takes a search's word for the rest. */
class SelfPlay {
  private readonly negamax = new Negamax(SMALL);
  private readonly lastTurns = new LastTurnsSolver();

  constructor(
    private readonly player: EquityPlayer,
    private readonly lexicon: Lexicon,
  ) {}

  /** Each turn is a sample twice: as its player sees it, and as a playout does. */
  samplesOf(game: SimulatedGame, random: Random): Sample[] {
    const { player } = this;
    const turns: { footing: Footing; sign: number; spread: number }[] = [];
    let theirKeptValue: number | undefined;
    while (!game.isOver && game.bag.length > 0) {
      const sign = game.mover === 0 ? 1 : -1;
      player.choose(game);
      player.act(game, random);
      const { danger } = player.evaluator;
      player.evaluator.prepareBoard(game.grid);
      const seen = {
        bag: game.bag.length,
        keptValue: player.keptValue,
        openness: danger.openness,
        blanks: game.blanks,
      };
      for (const known of new Set([undefined, theirKeptValue]))
        turns.push({ footing: { ...seen, theirKeptValue: known }, sign, spread: game.spread });
      theirKeptValue = player.keptValueUntimed;
    }
    const finalSpread = game.isOver ? game.spread : gainSinceDeal(game, this.valueOfEnd(game));
    return turns.map(({ footing, sign, spread }) => ({ footing, lead: sign * spread, finalLead: sign * finalSpread }));
  }

  private valueOfEnd(game: SimulatedGame): number {
    const { negamax, lexicon } = this;
    if (hasLastTurns(game.grid.rules)) return this.lastTurns.value(lexicon, game);
    negamax.begin(lexicon, Number.POSITIVE_INFINITY);
    return negamax.valueAfresh(game, ENDGAME_EFFORT);
  }
}

function featuresOf({ amounts }: Prospects, factor: number): Features {
  const indexes = TERMS.filter((term) => amounts[term] !== 0);
  return { indexes, amounts: indexes.map((term) => factor * amounts[term]) };
}

function fitGain(samples: readonly Sample[]): number[] {
  const prospects = new Prospects(NO_PROSPECTS);
  const fit = new LeastSquares(PROSPECT_TERM_COUNT, GAIN_RIDGE);
  for (const { footing, lead, finalLead } of samples) {
    const { gain } = prospects.of(footing);
    fit.add(featuresOf(prospects, 1), finalLead - lead - gain);
  }
  return [...fit.solve()];
}

/** One step of Fisher scoring, towards the deviations under which the games' winners are likeliest. */
function improveDeviation(samples: readonly Sample[], weights: ProspectWeights): number[] {
  const prospects = new Prospects(weights);
  const fit = new LeastSquares(PROSPECT_TERM_COUNT, DEVIATION_RIDGE);
  for (const { footing, lead, finalLead } of samples) {
    const { gain, deviation } = prospects.of(footing);
    const chance = winChance(lead + gain, deviation);
    const noise = Math.sqrt(chance * (1 - chance));
    if (noise === 0) continue;
    const slope = -(lead + gain) * chancePerPoint(chance, deviation);
    fit.add(featuresOf(prospects, slope / noise), (winChance(finalLead, 0) - chance) / noise);
  }
  const step = fit.solve();
  return weights.deviation.map((weight, term) => weight + step[term]);
}

export function fitProspects(
  { rules, weights, lexicon, random }: Training,
  board: Rules['boards'][number],
  games: number,
): ProspectWeights {
  const selfPlay = new SelfPlay(new EquityPlayer(weights, PLAYS_WEIGHED), lexicon);
  const samples = range(games).flatMap(() =>
    selfPlay.samplesOf(newGame(layoutOn(rules, board, random), lexicon.playable, random, rules), random),
  );
  let fitted: ProspectWeights = { ...NO_PROSPECTS, gain: fitGain(samples) };
  for (let step = 0; step < DEVIATION_STEPS; step++)
    fitted = { ...fitted, deviation: improveDeviation(samples, fitted) };
  return fitted;
}
