import { cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';

type Section = () => Promise<{ run(args: string[], against?: string): Promise<void> }>;

/** These take a folder of reference positions. */
const ENGINE_SECTIONS: Record<string, Section> = {
  search: () => import('./search'),
  playouts: () => import('./playouts'),
  shards: () => import('./shards'),
  'good-words': () => import('./good-words'),
  endgames: () => import('./endgames'),
  loading: () => import('./loading'),
};
const SECTIONS: Record<string, Section> = {
  ...ENGINE_SECTIONS,
  picture: () => import('./picture'),
  import: () => import('./import'),
  follow: () => import('./follow'),
  scaling: () => import('./scaling'),
  meanings: () => import('./meanings'),
  inference: () => import('./inference'),
  replies: () => import('./replies'),
  'played-endgames': () => import('./played-endgames'),
};
/** Each takes a minute or two, so they run only when named. */
const SLOW_SECTIONS = ['import', 'meanings', 'inference', 'replies', 'played-endgames'];

const USAGE = `Usage: npm run bench "--" [--data FOLDER] [--against CHECKOUT] [${Object.keys(SECTIONS).join('|')} [ARGUMENT...]]`;

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { data: { type: 'string' }, against: { type: 'string' } },
  });
  const [named, ...args] = positionals;
  if (named !== undefined && !Object.hasOwn(SECTIONS, named)) throw new Error(`There is no section "${named}".`);
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}, load ${loadavg()[0].toFixed(1)}`);
  for (const name of named ? [named] : Object.keys(SECTIONS).filter((name) => !SLOW_SECTIONS.includes(name))) {
    console.log();
    await (await SECTIONS[name]()).run(name in ENGINE_SECTIONS && values.data ? [values.data] : args, values.against);
  }
} catch (error) {
  console.error(`${(error as Error).message}\n${USAGE}`);
  process.exitCode = 1;
}
