export function refuseLiveAsRoot(args: readonly string[]): void;
