/** A square with less confidence is marked unsure. */
export const SURE = 0.9;
/** The confidence of a reading that was inferred and not seen. */
export const GUESSED = 0.5;
