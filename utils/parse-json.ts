import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';

/** JSON that was edited by hand may have comments, and commas after last items. Any other fault is thrown. */
export function parseJson(text: string): unknown {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  if (errors.length === 0) return value;
  const [{ error, offset }] = errors;
  const fault = printParseErrorCode(error).replace(/\B[A-Z]/g, ' $&');
  throw new SyntaxError(`${fault.toLowerCase()} on line ${text.slice(0, offset).split('\n').length}`);
}
