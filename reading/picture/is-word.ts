/** Says whether a run of capitals is in the dictionary. */
export type IsWord = (capitals: string) => boolean;
