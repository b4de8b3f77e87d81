import type { Token } from './tokens';

/** The rows of each table that a script's INSERT statements fill, as records where their columns are named. */
export function findSqlTables(tokens: Iterable<Token>): unknown[] {
  const tables = new Map<string, unknown[]>();
  let place: 'outside' | 'head' | 'values' = 'outside';
  let name = '';
  let columns: string[] = [];
  let cells: string[] = [];
  let depth = 0;
  const record = (): unknown => Object.fromEntries(cells.map((cell, at) => [columns[at], cell]));
  for (const { kind, text } of tokens) {
    const keyword = kind === 'string' ? '' : text.toUpperCase();
    if (depth === 0 && (keyword === 'INSERT' || keyword === 'REPLACE')) [place, cells] = ['head', []];
    else if (keyword === ';' || (depth === 0 && keyword === 'ON')) place = 'outside';
    else if (keyword === '(' && ++depth === 1) cells = [''];
    else if (keyword === ')' && --depth === 0 && place === 'values')
      tables.get(name)?.push(columns[0] ? record() : cells);
    else if (keyword === ',' && depth === 1) cells.push('');
    else if (depth > 0 && (kind === 'string' || (kind === 'name' && place === 'head'))) cells[cells.length - 1] = text;
    else if (place === 'head' && /^VALUES?$/.test(keyword)) {
      [place, columns] = ['values', cells];
      tables.set(name, tables.get(name) ?? []);
    } else if (depth === 0 && place === 'head' && kind !== 'sign') name = text;
  }
  return [...tables.values()];
}
