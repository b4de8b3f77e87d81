// What a prediction says of a thing that may be a tile of the rack.

import { sum } from '@/utils/statistics';
import { type Colour, colourDistance } from '../colour';
import { chanceOf, isLetter, type Prediction } from '../model/classify';
import { CORNERS, MARKED, PLAIN } from '../model/labels';

export const SAME_TILE_COLOUR = 50;

export const showsValue = ({ places }: Prediction): boolean => sum(places.slice(0, CORNERS.length)) > 0.8;

export const hasFace = (prediction: Prediction, face: Colour): boolean =>
  colourDistance(prediction.face, face) < SAME_TILE_COLOUR;

export const isBare = (prediction: Prediction): boolean => !isLetter(prediction) && chanceOf(prediction, PLAIN) > 0.3;

/** A blank is bare, or has a sign such as a question mark. */
export const mayBeTile = (prediction: Prediction): boolean =>
  isLetter(prediction) || isBare(prediction) || chanceOf(prediction, MARKED) > 0.3;
