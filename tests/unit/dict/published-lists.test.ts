import { describe, expect, test } from 'vitest';
import { readWordList } from '@/dict/import/read-word-list';

const read = (text, options) => readWordList(Buffer.from(text), options);
const WORDS = ['APPLE', 'CAT', 'DOG', 'EGG'];
const LIST = '"apple", "cat", "dog", "egg"';
const SINGLE = LIST.replaceAll('"', "'");

function givesTheWords(files) {
  test.each(Object.entries(files))('%s', (_, file) => {
    expect(read(file)).toMatchObject({ words: WORDS, preview: { doubt: null } });
  });
}

describe('a Hunspell dictionary gives its stems', () => {
  givesTheWords({
    'with a count': '4\napple/SM\ncat/SM\ndog/SMG\negg\n',
    'without a count': 'apple/SM\ncat/S\ndog\negg/M\n',
    'with numbers for flags, and fields':
      "6\n\tBy someone\napple/12,7\tpo:noun\ncat po:noun\ndog/3 st:dog\negg/zq\n1st/p\ndon't/X",
  });

  test('and says that endings were not expanded', () => {
    expect(read('1\ncat/SM').preview).toMatchObject({ notes: [expect.stringContaining('not expanded')], skipped: [] });
  });

  test('but two spellings are no stem and flags', () => {
    expect(read('cat\ncolour/color\ngrey/gray\nand/or').words).toEqual(['CAT']);
  });
});

describe('marks and hooks are left out', () => {
  givesTheWords({
    marks: 'apple%\ncat#\ndog$+\negg*',
    'marks before definitions': 'APPLE# a fruit\nCAT+ small pet\nDOG$ to follow\nEGG an ovum',
    'marks in a table': 'apple!,5\ncat,4\ndog^,3\negg~,2',
    'hooks between tabs': 'd\tAPPLE\tst\ns\tCAT\tes\n\tDOG\tesy\nlty\tEGG\t',
    'hooks between spaces': '  d APPLE st\n  s CAT# es\n    DOG esy\nl#ty EGG· sy  an ovum',
    'hooks in quotes, under a title': 'Values,,\n"d","APPLE","st"\n"s","CAT","es"\n"","DOG","esy"\n"lty","EGG",""',
    'hooks in capitals': 'D\tAPPLE\tST\nS\tCAT\tES\n\tDOG\tESY\nLTY\tEGG\tSY',
    'hooks under a header': 'Front Hooks\tWord\tBack Hooks\nd\tAPPLE\tst\ns\tCAT\tes\n\tDOG\tesy\nlty\tEGG\t',
  });

  test('and the preview shows a mark', () => {
    expect(read('cat\ncourages%').preview.notes.join()).toContain('"courages%"');
  });

  test('but signs that hide letters, and the dot of an abbreviation, give no word', () => {
    expect(read('cat\nsh**\nab*d\nabbr.\ndog').words).toEqual(['CAT', 'DOG']);
  });

  test('but words in the order of the alphabet are no hooks', () => {
    expect(read('AB\tMUSCLE\nAD\tADVERT\nAH\tSIGH').words).toEqual(['AB', 'AD', 'AH']);
  });
});

describe('a list in source code gives its entries and no keyword', () => {
  givesTheWords({
    JavaScript: `const words = [${LIST}];`,
    'a JavaScript module': `/* It's "free" */\n'use strict';\nconst fs = require('fs');\nmodule.exports = new Set([\n'apple', // a "fruit"\n'cat',\n'dog',\n'egg'\n]);`,
    TypeScript: `import type { List } from './list';\nexport const WORDS: readonly string[] = [${SINGLE}] as const;`,
    'a default export': `export default [${LIST}]`,
    'a JavaScript object': 'var dict = {apple: 1, cat: 1, "dog": true, egg: 1};',
    'a wrapping object': `export default { name: 'Mine', tags: ['some', 'more'], words: [${LIST}] };`,
    'objects in a list': `const w = [${WORDS.map((word) => `{ kind: 'noun', word: '${word}' }`)}];`,
    'a string that is split': 'const words = "apple cat " +\n "dog egg".split(" ");',
    'a template string': 'export const words = `\napple\ncat\ndog\negg\n`.split("\\n");',
    'two lists': 'var answers = ["apple", "cat"], others = ["dog", "egg"];',
    'entries set one by one': `var dict = {};\n${WORDS.map((word) => `dict["${word}"] = true;`).join('\n')}`,
    Python: `#!/usr/bin/env python\n"""Some plain words here"""\nimport os\n\nWORDS = [\n    'apple', 'cat',  # don't sort\n    u'dog',\n    'egg']\n\nif __name__ == "__main__":\n    open("out", "wb")\n    print("all is done")`,
    'a Python tuple': `words = (${SINGLE})`,
    'a Python set': `{${SINGLE}}`,
    'a Python dict': "{'apple': 'a fruit', 'cat': 'a pet', 'dog': 'a pet', 'egg': 'an ovum'}",
    'Python pairs': "scores = [('apple', 1), ('cat', 2), ('dog', 3), ('egg', 4)]",
    'a Python string': 'WORDS = """\napple cat\ndog egg\n""".split()',
    Java: `package a.b;\nimport java.util.*;\npublic class Words {\n  Map<String, Integer> seen;\n  static final String[] ALL = {${LIST}};\n}`,
    'a Java call': `List<String> words = Arrays.asList(${LIST});`,
    'Java statements': `class A { void fill() {\n${WORDS.map((word) => `words.add("${word}");`).join('\n')} } }`,
    C: `#include "words.h"\n#define N 4\nstatic const char *words[N] = {\n${LIST}, NULL\n};`,
    'a C initializer': `{${LIST}};`,
    'C++': `std::vector<std::string> words{${LIST}};`,
    'C#': `using System;\nnamespace A { class B { string[] w = new string[] { ${LIST} }; } }`,
    Go: `package words\n\nimport (\n"fmt"\n"os"\n)\n\nvar All = []string{\n${LIST},\n}`,
    'a Go map': `package words\nvar All = map[string]struct{}{${WORDS.map((word) => `"${word}": {}`)}}`,
    Rust: `pub static WORDS: &'static [&'static str] = &[${LIST}];`,
    'a Rust vector': `fn words() -> Vec<String> { vec![${WORDS.map((word) => `String::from("${word}")`)}] }`,
    Kotlin: `object Words {\n val all = listOf(${LIST})\n}`,
    Swift: `struct Words {\n static let all: [String] = [${LIST}]\n}`,
    Ruby: 'module Words\n  ALL = %w[apple cat\n dog egg].freeze\nend',
    'a Ruby text block': 'WORDS = <<~TEXT.split\n  apple\n  cat\n  dog\n  egg\nTEXT',
    Perl: 'use strict;\nmy @words = qw(apple cat dog egg);',
    PHP: `<?php\nreturn array(${SINGLE});`,
    'PHP with numbers': "<?php $w = [0 => 'apple', 1 => 'cat', 2 => 'dog', 3 => 'egg'];",
    Lua: '-- Some words\nlocal words = {["apple"] = true, ["cat"] = true, dog = true, egg = true}\nreturn words',
    R: `words <- c(${LIST})`,
    Lisp: `(defvar words '(${LIST.replaceAll(',', '')}))`,
    Haskell: `module Words where\nall :: [String]\nall = [${LIST}]`,
    shell: '#!/bin/bash\nwords=(apple cat dog egg)',
    YAML: 'words: [apple, cat, dog, egg]',
    SQL: "-- A dump\nCREATE TABLE `w` (id int, lang text DEFAULT 'en', t text);\nINSERT INTO `w` VALUES (1,'en','apple'),(2,'en','cat'),(3,'en','don''t');\nINSERT INTO `w` VALUES (4,'en','dog'),(5,'en','egg');",
    'SQL with named columns': WORDS.map(
      (word, at) => `insert into t (kind, word) values ('${WORDS[3 - at]}S', '${word}');`,
    ).join('\n'),
  });

  test('and warns where the list is never closed', () => {
    expect(read('words = ["cat", "dog", "eg').preview.warnings.join()).toContain('cut short');
  });
});

describe('a list that only looks like source code is read by its lines', () => {
  test.each([
    [
      'import bring in\nclass a group ("set", "kind")\nlet to allow\nnew not old\nold not new',
      ['CLASS', 'IMPORT', 'LET', 'NEW', 'OLD'],
    ],
    ['cat = "a small pet"\ndog = "another small pet"\negg = "what hens lay"', ['CAT', 'DOG', 'EGG']],
    ["cat\t['pet', 'puss']\ndog\t['pet', 'hound']\negg\t['ovum', 'roe']", ['CAT', 'DOG', 'EGG']],
    ['class\nconst\nimport', ['CLASS', 'CONST', 'IMPORT']],
  ])('%j', (file, words) => {
    expect(read(file).words).toEqual(words);
  });
});

describe('nested JSON gives its words', () => {
  const keyed = (value) => Object.fromEntries(WORDS.map((word) => [word, value]));
  const files = {
    'inner keys with lists': { description: 'Mine', data: keyed(['a thing']) },
    'inner keys with numbers': { meta: { version: 1, by: 'me' }, tags: ['one', 'two'], frequencies: keyed(1) },
    'an inner list': { status: 'ok', result: { count: 4, words: WORDS } },
    'keys with descriptions': keyed({ definition: 'a thing', synonyms: ['item', 'object'] }),
    'keys with meanings': { apple: 'fruit', cat: 'feline', dog: 'hound', egg: 'ovum' },
    'keys with phrases': { apple: ['round red fruit'], cat: ['small furry pet'], dog: [], egg: [] },
    'keys with parts of speech': keyed(['noun', 'verb']),
    'lists by length': { data: { 3: WORDS.slice(1), 5: ['apple'] } },
    'lists by first letter': { a: ['apple'], c: ['cat'], d: ['dog'], e: ['egg'] },
    'lists by sorted letters': { aelpp: ['apple'], act: ['cat'], dgo: ['dog'], egg: ['egg'] },
    'lists by kind': { description: 'Mine', data: { nouns: ['apple', 'cat'], verbs: ['dog', 'egg'] } },
    'objects by first letter': { a: { apple: 1 }, c: { cat: 1 }, d: { dog: 1, egg: 1 } },
    'a list of groups': [
      { length: 5, words: ['apple'] },
      { length: 3, words: WORDS.slice(1) },
    ],
    'a list of lists': [['apple'], WORDS.slice(1)],
    'a list of rows': WORDS.map((word) => [word, 'noun', 'thing']),
    'words by number': { ...WORDS },
    'one string': { name: 'Mine', words: WORDS.join(' ') },
  };
  givesTheWords(Object.fromEntries(Object.entries(files).map(([name, value]) => [name, JSON.stringify(value)])));

  test('or asks, where keys and lists are both words', () => {
    const file = '{"data": {"cat": ["feline", "puss"], "dog": ["hound"]}}';
    expect(read(file).preview).toMatchObject({ takeFrom: 'keys', doubt: expect.stringContaining('"feline, puss"') });
    expect(read(file, { take: 'first' })).toMatchObject({ words: ['CAT', 'DOG'], preview: { doubt: null } });
    expect(read(file, { take: 'all' }).words).toEqual(['FELINE', 'HOUND', 'PUSS']);
  });
});

describe('a phrase gives no word', () => {
  givesTheWords({
    'in a scored list': 'apple;50\nTV dinner;50\ncat;5\nover the top;60\ndog;50\ncatch 22;40\negg;9\nice cream;50',
    'in a list scored after spaces': 'apple 50\nTV dinner 50\ncat 5\ndog 50\negg 9\nice cream 50',
    'in a plain list': 'apple\nTV dinner\ncat\ndog\negg',
    'in JSON': `[${LIST}, "TV dinner"]`,
  });
});

describe('a cell that starts with # does not make its row a comment', () => {
  givesTheWords({
    'in the first column': 'rank,word\n#N/A,apple\n#DIV/0!,cat\n#3,dog\n####,egg\n# fig,comment',
    'in a middle column': 'id\trank\tword\n1\t#N/A\tapple\n2\t#REF!\tcat\n3\t7\tdog\n4\t8\tegg',
    'in the last column': 'apple,#N/A\ncat,#NAME?\ndog,3\negg,4',
  });
});

test('TOTAL is a word unless its number is the sum of those above', () => {
  expect(read('cat;5\ndog;6\ntotal;11').words).toEqual(['CAT', 'DOG']);
  expect(read('cat;NaN\ndog;6\ntotal;5').words).toEqual(['CAT', 'DOG', 'TOTAL']);
});

test('the preview says when the words are a small share of the file', () => {
  expect(read(`cat\ndog\n${"it's\n".repeat(18)}`).preview.warnings).toEqual([expect.stringContaining('only 10%')]);
  expect(read('cat\ndog\negg').preview.warnings).toEqual([]);
});
