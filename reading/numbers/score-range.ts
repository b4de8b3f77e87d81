import { runsOn, tilesOn } from '@/game/board';
import type { Reading } from '@/game/reading';
import { rulesOf } from '@/game/rule-sets';
import { faceValue, PREMIUMS, RACK_SIZE } from '@/game/rules';
import { sum } from '@/utils/statistics';

/** These bound the sum of the two scores. */
export interface ScoreRange {
  readonly leastPossible: number;
  readonly leastLikely: number;
  readonly mostLikely: number;
}

/** These allow for two unseen blanks, or for unsubmitted tiles that were taken for played ones. */
const [LEAST_SHARE, LEAST_SLACK] = [0.9, 4];
/** A premium counts for one play only, while a word that grows is scored again each time. */
const LIKELY_SHARE = { least: 0.45, most: 1.5 };

/** Every word on the board has scored at least its face value, and usually about its value with all its premiums. */
export function scoreRangeOf(reading: Pick<Reading, 'board' | 'premiums' | 'rules'>): ScoreRange {
  const { board, premiums } = reading;
  const rules = rulesOf(reading);
  const runs = runsOn(board);
  const plain = runs.map((run) =>
    faceValue(
      rules,
      run.map(({ letter }) => letter),
    ),
  );
  const withPremiums = runs.map((run) => {
    let [points, multiplier] = [0, 1];
    for (const { row, col, letter } of run) {
      const premium = PREMIUMS[premiums[row]?.[col]] ?? PREMIUMS['.'];
      points += faceValue(rules, letter) * premium.letter;
      multiplier *= premium.word;
    }
    return points * multiplier;
  });
  const longRuns = runs.filter(({ length }) => length >= RACK_SIZE).length;
  const bingos = Math.min(longRuns, Math.floor(tilesOn(board).length / RACK_SIZE));
  return {
    leastPossible: LEAST_SHARE * sum(plain) - LEAST_SLACK,
    leastLikely: LIKELY_SHARE.least * sum(withPremiums) - LEAST_SLACK,
    mostLikely: LIKELY_SHARE.most * sum(withPremiums) + rules.bingoBonus * bingos,
  };
}

export function isLikelyTotal(total: number, { leastPossible, leastLikely, mostLikely }: ScoreRange): boolean {
  return total >= Math.max(leastPossible, leastLikely) && total <= mostLikely;
}
