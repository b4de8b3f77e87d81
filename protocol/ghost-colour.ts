/** Violet, which no premium square or tile of the game has. The picture reader knows our own ghost tiles by it. */
export const GHOST_COLOUR = [107, 52, 214] as const;
