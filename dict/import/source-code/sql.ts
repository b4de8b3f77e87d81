import { isOneWord } from '../cell';
import { isWordLabel, shareOf } from '../headings';
import type { Token } from './tokens';

interface Table {
  columns: readonly string[];
  /** A value that is no string is empty. */
  readonly rows: string[][];
}

const SAMPLE_SIZE = 1000;

function readTables(tokens: Iterable<Token>): Table[] {
  const tables = new Map<string, Table>();
  let place: 'outside' | 'head' | 'values' = 'outside';
  let table: Table = { columns: [], rows: [] };
  let name = '';
  let cells: string[] = [];
  let depth = 0;
  for (const { kind, text } of tokens) {
    const keyword = kind === 'string' ? '' : text.toUpperCase();
    if (depth === 0 && (keyword === 'INSERT' || keyword === 'REPLACE')) [place, cells] = ['head', []];
    else if (keyword === ';' || (depth === 0 && keyword === 'ON')) place = 'outside';
    else if (keyword === '(' && ++depth === 1) cells = [''];
    else if (keyword === ')' && --depth === 0 && place === 'values') table.rows.push(cells);
    else if (keyword === ',' && depth === 1) cells.push('');
    else if (depth > 0 && (kind === 'string' || (kind === 'name' && place === 'head'))) cells[cells.length - 1] = text;
    else if (place === 'head' && /^VALUES?$/.test(keyword)) {
      table = tables.get(name) ?? { columns: cells, rows: [] };
      tables.set(name, table);
      place = 'values';
    } else if (depth === 0 && kind !== 'sign') name = text;
  }
  return [...tables.values()];
}

/** The column called "word", or else the first of words that seldom repeat, unlike a language or a part of speech. */
function wordsOf({ columns, rows }: Table): string[] {
  const holdsWords = (_: string, column: number): boolean => {
    const cells = rows.slice(0, SAMPLE_SIZE).map((row) => row[column] ?? '');
    return shareOf(cells, isOneWord) >= 0.5 && new Set(cells).size > cells.length / 2;
  };
  const named = columns.findIndex(isWordLabel);
  const column = named >= 0 ? named : Math.max(0, rows[0]?.findIndex(holdsWords) ?? 0);
  return rows.map((row) => row[column] ?? '');
}

/** The words of each table that a script's INSERT statements fill. */
export const findSqlLists = (tokens: Iterable<Token>): string[][] => readTables(tokens).map(wordsOf);
