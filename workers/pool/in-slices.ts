import type { ShardSupervisor } from './shard-supervisor';

/** Has every worker run one slice after another until `isDone`, in turn with the slices of other long searches. */
export async function inSlices(
  supervisors: readonly ShardSupervisor[],
  isDone: () => boolean,
  runSlice: (supervisor: ShardSupervisor) => Promise<void>,
): Promise<void> {
  const keepGoing = async (supervisor: ShardSupervisor): Promise<void> => {
    while (!isDone()) await supervisor.inTurn(async () => (isDone() ? undefined : runSlice(supervisor)));
  };
  await Promise.all(supervisors.map(keepGoing));
}
