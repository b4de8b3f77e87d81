// Decides what each square of a pictured board is: a tile, a plain square or a premium. The network sees each square
// alone, so its answer is weighed against the squares of the same colour and against the square's mirror images. A
// square that still disagrees with them gets a low confidence, and so is marked unsure.

import { EMPTY, PREMIUMS, RACK_SIZE, UNKNOWN_PREMIUM } from '@/game/rules';
import { GHOST_COLOUR } from '@/protocol/ghost-colour';
import { rememberRecent } from '@/utils/memo';
import { indexOfLargest, mean, median, normalised } from '@/utils/statistics';
import { type Colour, colourDistance, medianColour, ODD_COLOUR } from '../colour';
import { GUESSED, SURE } from '../confidence';
import { chanceOf, letterChance, type Prediction } from '../model/classify';
import { MARKED, NO_SQUARE, PLAIN, PREMIUM_LABELS } from '../model/labels';
import { withColoursNamed } from './coloured-layout';
import { premiumByTint, premiumsByLayout } from './covered-premiums';
import { withLabelsWeighed } from './label-evidence';
import { findMirrors } from './symmetry';

/** Whether a square holds a tile, and what it is worth. */
export interface SquareReading {
  readonly hasTile: boolean;
  /** Under a tile it comes from a known layout, from symmetry or from the tile's tint. It is undefined if nothing tells. */
  readonly premium: string | undefined;
  readonly confidence: number;
}

const TILE = 'tile';
const SORTS = [TILE, PLAIN, MARKED, NO_SQUARE, ...PREMIUM_LABELS];
const SYMBOLS: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries(PREMIUMS).map(([symbol, { label }]) => [label || PLAIN, symbol]),
);
/** Faces nearer in colour than this were painted alike. */
const SAME_COLOUR = 14;
/** Fewer squares than this in a colour of their own are covered or highlighted ones. */
const LEAST_OF_COLOUR = 4;
/** An answer keeps about this share of its chance when all the squares like it give another. */
const OUTVOTED_SHARE = 0.02;
/** An unclear label is taken for a premium, and marked, if it has at least this chance of being that premium's. */
const LEAST_LIKENESS = 0.15;

function addedUp(squares: readonly (readonly number[])[]): number[] {
  const votes = SORTS.map(() => 0);
  for (const chances of squares) for (let sort = 0; sort < votes.length; sort++) votes[sort] += chances[sort];
  return votes;
}

/** Weighs a square's own chances by the votes of the squares that should be the same. */
function weighedByPeers(own: readonly number[], votes: readonly number[], peerCount: number): number[] {
  return normalised(own.map((chance, sort) => chance * (OUTVOTED_SHARE * Math.max(peerCount, 3) + votes[sort])));
}

function byColour(predictions: readonly Prediction[]): number[][] {
  const own = predictions.map((prediction) =>
    SORTS.map((sort) => (sort === TILE ? letterChance(prediction) : chanceOf(prediction, sort))),
  );
  // Most squares have the very colour of many others, so each colour's votes are added up once.
  const alikeOf = rememberRecent(predictions.length, (face: Colour) => {
    const alike = own.filter((_, square) => colourDistance(face, predictions[square].face) < SAME_COLOUR);
    return { votes: addedUp(alike), count: alike.length };
  });
  return predictions.map(({ face }, square) => {
    const { votes, count } = alikeOf(face);
    const votesOfOthers = votes.map((vote, sort) => vote - own[square][sort]);
    return weighedByPeers(own[square], votesOfOthers, count - 1);
  });
}

const likeliest = (chances: readonly number[]): string => SORTS[indexOfLargest(chances)];

/** A square with no label that is far from the plain colour is highlighted, covered, or an unknown premium. */
function withOddColoursMarked(predictions: readonly Prediction[], sorts: readonly string[]): string[] {
  const plainFaces = predictions.filter((_, square) => sorts[square] === PLAIN).map(({ face }) => face);
  const usual = medianColour(plainFaces);
  // A chequered board has two plain colours, and no premium is half as common as either.
  const isOdd = ({ face }: Prediction): boolean =>
    colourDistance(face, usual) > ODD_COLOUR &&
    plainFaces.filter((other) => colourDistance(face, other) < ODD_COLOUR).length < plainFaces.length / 4;
  return sorts.map((sort, square) => (sort === PLAIN && isOdd(predictions[square]) ? MARKED : sort));
}

/** A square that was not understood is a cut or badged tile if it has the colour of a tile beside it. */
function continuesRun(
  size: number,
  predictions: readonly Prediction[],
  sorts: readonly string[],
  square: number,
): boolean {
  const [left, right] = [square % size ? square - 1 : -1, (square + 1) % size ? square + 1 : -1];
  const neighbours = [square - size, square + size, left, right];
  return neighbours.some(
    (other) => sorts[other] === TILE && colourDistance(predictions[other].face, predictions[square].face) < ODD_COLOUR,
  );
}

/** A label on the wrong colour may be showing through a tile. Where two colours share a label, either may be misread. */
function isMiscoloured(predictions: readonly Prediction[], sorts: readonly string[], square: number): boolean {
  if (sorts[square] === PLAIN) return false;
  const faces = predictions.filter((_, other) => sorts[other] === sorts[square]).map(({ face }) => face);
  const strangers = faces.filter((face) => colourDistance(face, predictions[square].face) > ODD_COLOUR);
  return strangers.length >= Math.min(LEAST_OF_COLOUR, faces.length / 2);
}

/** A player's screenshot may show our own ghost tiles. More than a rack's worth are a theme's tiles. */
function findGhosts(predictions: readonly Prediction[]): number[] {
  const ghosts = predictions.flatMap(({ face }, square) =>
    colourDistance(face, GHOST_COLOUR) < SAME_COLOUR ? square : [],
  );
  return ghosts.length <= RACK_SIZE ? ghosts : [];
}

/** The premium that an unclear label is most like, over all the squares of its colour, unless it is like none. */
function guessPremium(predictions: readonly Prediction[], square: number): string | undefined {
  const copies = predictions.filter(({ face }) => colourDistance(face, predictions[square].face) < SAME_COLOUR);
  const chances = PREMIUM_LABELS.map((label) => mean(copies.map((copy) => chanceOf(copy, label))));
  return Math.max(...chances) > LEAST_LIKENESS ? SYMBOLS[PREMIUM_LABELS[indexOfLargest(chances)]] : undefined;
}

/** Makes a function that gives the premium which shows through a square's tile. */
function tintReader(
  predictions: readonly Prediction[],
  sorts: readonly string[],
): (square: number) => string | undefined {
  const facesOf = (sort: string): Colour[] => predictions.filter((_, at) => sorts[at] === sort).map(({ face }) => face);
  const labels = PREMIUM_LABELS.filter((label) => sorts.includes(label));
  const palette = new Map(labels.map((label) => [SYMBOLS[label], medianColour(facesOf(label))]));
  const tileFaces = facesOf(TILE);
  return (square) => premiumByTint(predictions[square].face, tileFaces, palette);
}

/** Reads each square's label, and settles doubt by the squares of the same colour and by its mirror images. */
export function readSquares(size: number, predictions: readonly Prediction[]): SquareReading[] {
  const weighed = withLabelsWeighed(withColoursNamed(predictions));
  const coloured = byColour(weighed);
  const first = coloured.map(likeliest);
  const labels = first.map((sort) => (sort === PLAIN ? '' : sort in SYMBOLS ? sort : undefined));
  const mirrors = findMirrors(size, labels);
  const chances = coloured.map((own, square) => {
    if (first[square] === TILE) return own;
    const peers = mirrors[square].filter((image) => first[image] in SYMBOLS).map((image) => coloured[image]);
    const [tile, ...rest] = weighedByPeers(own, addedUp(peers), peers.length);
    // Mirror images say nothing of whether a tile lies here.
    return [own[0], ...rest.map((chance) => (chance * (1 - own[0])) / (1 - tile))];
  });
  const sorts = withOddColoursMarked(predictions, chances.map(likeliest));
  const centre = predictions.length >> 1;
  const ghosts = findGhosts(predictions);
  // The copies of a label are misread alike, so they cannot vouch for one another where most are in doubt.
  const doubtfulLabels = PREMIUM_LABELS.filter(
    (label) => median(weighed.flatMap((copy, square) => (sorts[square] === label ? chanceOf(copy, label) : []))) < SURE,
  );

  const byLayout = premiumsByLayout(
    size,
    sorts.map((sort) => SYMBOLS[sort]),
  );
  const byTint = mirrors.every(({ length }) => length === 0) ? tintReader(predictions, sorts) : undefined;

  return sorts.map((sort, square): SquareReading => {
    const mirrored = new Set(mirrors[square].flatMap((image) => SYMBOLS[sorts[image]] ?? []));
    const byMirrors = mirrored.size === 1 ? [...mirrored][0] : undefined;
    const expected = square === centre ? EMPTY : (byLayout[square] ?? byMirrors);
    const confidence = Math.max(...chances[square]);
    if (ghosts.includes(square)) return { hasTile: false, premium: expected, confidence: GUESSED };
    if (sort === TILE) return { hasTile: true, premium: expected ?? byTint?.(square), confidence };
    if (sort === MARKED && expected === UNKNOWN_PREMIUM) return { hasTile: false, premium: expected, confidence };
    if (!(sort in SYMBOLS) && continuesRun(size, predictions, sorts, square)) {
      return { hasTile: true, premium: expected, confidence: GUESSED };
    }
    if (square === centre && !PREMIUM_LABELS.includes(sort)) {
      // Every game starts here, so among other tiles an empty centre is likely a misreading.
      return { hasTile: false, premium: EMPTY, confidence: sorts.includes(TILE) ? GUESSED : 1 - chances[square][0] };
    }
    if (!(sort in SYMBOLS))
      return { hasTile: false, premium: byMirrors ?? guessPremium(weighed, square), confidence: GUESSED };
    const breaksSymmetry = mirrored.size > 0 && !mirrored.has(SYMBOLS[sort]);
    const isDoubtful = breaksSymmetry || doubtfulLabels.includes(sort) || isMiscoloured(predictions, sorts, square);
    return { hasTile: false, premium: SYMBOLS[sort], confidence: isDoubtful ? GUESSED : confidence };
  });
}
