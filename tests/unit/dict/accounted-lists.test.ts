import { describe, expect, test } from 'vitest';
import { readWordList } from '@/dict/import/read-word-list';
import type { Take } from '@/protocol/word-list';

const read = (text: string, take?: Take) => readWordList(Buffer.from(text), { take });
const wordsOf = (text: string, take?: Take): string => read(text, take).words.join(' ');

/** Each file gives the words with no question. */
function allGive(words: string, files: Record<string, string>): void {
  test.each(Object.entries(files))('%s', (_, file) => {
    expect(read(file)).toMatchObject({ words: words.split(' '), preview: { doubt: null } });
  });
}

describe('a table gives the column that its header names', () => {
  allGive('CAT DOG TREE', {
    'after definitions': 'definition,word\nsmall animal,cat\nloyal pet,dog\ntall plant,tree',
    'after clues': 'Clue;Answer\nsmall animal;cat\nloyal pet;dog\ntall plant;tree',
    'after an unknown label': 'What it means, Word\nsmall animal, cat\nloyal pet, dog\ntall plant, tree',
    'after sentences': 'example sentence,word,points\nthe cat sat,cat,5\nwalk the dog,dog,5\nclimb a tree,tree,4',
    'after other words': 'synonym,word\nfeline,cat\nhound,dog\nplant,tree',
    'after names': 'Date,Player,Word,Score\n2024-01-02,Anna,CAT,5\n2024-01-03,Bob,DOG,6\n2024-01-03,Anna,TREE,7',
    'lined up with spaces': 'Definition    Word\nsmall animal  cat\nloyal pet     dog\ntall plant    tree',
    'after colons': 'Meaning: Word\nfeline: cat\nhound: dog\nplant: tree',
    'in bold': '| Meaning | Word |\n|---|---|\n| small animal | **cat** |\n| loyal pet | **dog** |\n| oak | **tree** |',
    'with the header repeated': 'word,score\ncat,5\ndog,6\nword,score\ntree,4',
    'and has no header where a definition starts with a name': 'Cat,Felis catus\nDog,a pet\nTree,a plant',
    'or with no header, the one with words': 'small animal,cat\nloyal pet,dog\ntall plant,tree',
    'and not the one with parts of speech': 'noun,cat\nverb,dog\nnoun,tree',
  });
});

describe('a table gives all its columns of words', () => {
  allGive('JAB JAMS KEG KEY VAN', {
    'under first letters': '| J | K | V |\n|---|---|---|\n| JAB | KEG | VAN |\n| JAMS | KEY |  |',
    'under first letters, with gaps': 'V\tJ\tK\nvan\tjab\tkeg\n\tjams\tkey',
    'under lengths': '4 letters,3 letters\njams,jab\n,keg\n,key\n,van',
    'under names with "words"': 'J words,K words,V words\njab,keg,van\njams,key,',
    'side by side': 'Word,Score,Word,Score\njab,5,key,6\njams,7,van,8\nkeg,9,,',
  });
});

describe('a row of totals gives no word', () => {
  allGive('CAT DOG EMU', {
    'before an empty cell': 'word,score,definition\ncat,5,a pet\ndog,6,a friend\nemu,7,a bird\nTotal,18,',
    'with a mean below': 'WORD,SCORE\nCAT,5\nDOG,6\nEMU,7\n,\nTOTAL,18\nAVERAGE,6',
    'of several kinds': 'word,score\ncat,5\ndog,6\nemu,7\nSum,18\nMax,7\nMin,5',
    'with a formula': 'Word,Score\nCat,5\nDog,6\nEmu,7\nTotal,=SUM(B2:B4)',
    'with thousands': 'Word,Count\nCat,"1,200"\nDog,"2,600"\nEmu,1\nTotals,"3,801"',
    'in the second column': 'id,word,score\n1,cat,5\n2,dog,6\n3,emu,7\n,total,18',
    'after its figure': 'score,word\n5,cat\n6,dog\n7,emu\n18,total',
    'in the middle': 'word,score\ncat,5\ndog,6\nSubtotal,11\nemu,7',
    'under a line': 'cat 5\ndog 6\nemu 7\n-----\ntotal 18',
    'with a count': 'CAT\nDOG\nEMU\nTOTAL: 3',
    'with the count first': 'cat\ndog\nemu\n3 words',
  });

  test('but its labels are words where their scores sum up nothing', () => {
    expect(wordsOf('word,score\ncat,5\ndog,6\ntotal,6\nsum,7\nmean,8\ncount,10')).toBe('CAT COUNT DOG MEAN SUM TOTAL');
    expect(wordsOf('word,index,length\nable,0,4\nacid,1,4\nmean,2,4\ntotal,3,5')).toBe('ABLE ACID MEAN TOTAL');
    expect(wordsOf('the 900\nLondon 80\ntotal 70\ncount=6')).toBe('COUNT LONDON THE TOTAL');
  });
});

describe('a line of anagrams gives them all', () => {
  allGive('ACT BOX CAT DOG EGG FIG GOD', {
    'between spaces': 'ACT CAT\nBOX\nDOG GOD\nEGG\nFIG',
    'between tabs': 'act\tcat\nbox\ndog\tgod\negg\nfig',
    'between strokes': 'act / cat\nbox\ndog / god\negg\nfig',
    'above a gap': 'act cat\n\nbox\negg\nfig\ndog/god',
    indented: '  ACT CAT\n  BOX\n  GOD DOG\n  EGG\n  FIG',
    'numbered and counted': 'My anagrams\n\n1. ACT CAT (2)\n2. BOX\n3. DOG GOD (2)\n4. EGG\n5. FIG',
  });
});

describe('sorted letters give no word, unless the file gives them again', () => {
  allGive('ALMOST BRICK LEMON MELON', {
    'before spaces': 'almost almost\nbcikr brick\nelmno lemon melon',
    'before colons': 'ALMOST: ALMOST\nBCIKR: BRICK\nELMNO: LEMON, MELON',
    'under a header': 'Alphagram,Words\nALMOST,ALMOST\nBCIKR,BRICK\nELMNO,"LEMON, MELON"',
    'before a count': 'almost\t1\talmost\nbcikr\t1\tbrick\nelmno\t2\tlemon melon',
    'above a stray line': 'almost almost\nbcikr brick\nelmno lemon melon\n(to be continued)',
    'after the word': 'almost,almost\nbrick,bcikr\nlemon,elmno\nmelon,elmno',
    'with vowels first': 'AOLMST ALMOST\nIBCKR BRICK\nEOLMN LEMON MELON',
    'once for several lines': 'ALMOST  ALMOST\nBCIKR   BRICK\nELMNO   LEMON\n        MELON',
    'with hooks and definitions':
      'ALMOST\t\tALMOST\t\tnearly\nBCIKR\t\tBRICK\tsy\ta block\nELMNO\t\tLEMON\tsy\ta fruit\nELMNO\t\tMELON\ts\ta gourd',
    'on lines of their own': 'ALMOST\n  ALMOST\nBCIKR\n  BRICK\nELMNO\n  LEMON\n  MELON',
    'in a quiz': 'Q: ALMOST\nA: ALMOST\n\nQ: BCIKR\nA: BRICK\n\nQ: ELMNO\nA: LEMON\nA: MELON',
  });
});

describe('a typed list gives every word', () => {
  allGive('BOKEH EMOJI QI VAPE ZA ZEN', {
    'before a full stop': 'bokeh, emoji, qi, vape, za, zen.',
    'before a full stop on each line': 'zen, emoji, qi.\nvape, za, bokeh.',
    'before a full stop on a line of its own': 'bokeh, emoji, qi,\nvape, za,\nzen.',
    'before a full stop and a gap': 'zen, emoji.\n\nqi, vape, za, bokeh.',
    'in a sentence': 'New words: bokeh, emoji, qi, vape, za and zen.',
    'before "etc."': 'bokeh, emoji, qi, vape, za, zen, etc.',
    'after first letters': 'B: bokeh\nE: emoji\nQ: qi\nV: vape\nZ: za zen',
    'after lengths': '2 letters: qi, za\n3 letters: zen\n4 letters: vape\n5 letters: bokeh, emoji',
    'under headings': 'Short:\nqi\nza\nzen\n\nLong:\nbokeh\nemoji\nvape',
    'with ticks': '- [ ] bokeh\n- [x] emoji\n- qi\n- vape\n- za\n- zen',
    'among a few phrases': 'bokeh\nemoji\nice cream\nqi\nhot dog\nvape\nza\nzen',
    'before meanings': 'bokeh - blur\nemoji - icon\nqi - energy\nvape - smoke\nza - pizza\nzen - calm',
  });
});

test.each([
  ['cat\thorse\ndog\tmouse', '"horse"', 'CAT DOG', 'CAT DOG HORSE MOUSE'],
  ['cat   horse\ndog   mouse', '"horse"', 'CAT DOG', 'CAT DOG HORSE MOUSE'],
  ['cat,5,horse,6\ndog,7,mouse,8', '"horse"', 'CAT DOG', 'CAT DOG HORSE MOUSE'],
  ['Nouns,Verbs\ncat,run\ndog,jump', '"run"', 'CAT DOG', 'CAT DOG JUMP RUN'],
  ['Word,Related words\ncat,feline\ndog,hound', '"feline"', 'CAT DOG', 'CAT DOG FELINE HOUND'],
  ['Pets: cat, dog\nFruit: fig, kiwi', 'cat, dog', 'FRUIT PETS', 'CAT DOG FIG KIWI'],
  ['box\ncat cats\negg\nfig\nhen hens hay', '"cat cats"', 'BOX EGG FIG', 'BOX CAT CATS EGG FIG HAY HEN HENS'],
  ['[{"en": "cat", "fr": "chat"}, {"en": "dog", "fr": "chien"}]', '"chat"', 'CAT DOG', 'CAT CHAT CHIEN DOG'],
  ['{"words": ["cat", "dog"], "extra": ["qi", "za"]}', '"qi, za"', 'CAT DOG', 'CAT DOG QI ZA'],
  ['{"old": ["cat"], "new": ["dog"]}', '"cat"', 'NEW OLD', 'CAT DOG'],
  ['var a = ["cat", "dog"], b = "qi za xu".split(" ");', '"qi, za, xu"', 'CAT DOG', 'CAT DOG QI XU ZA'],
])('%j would lose words, so the player is asked', (file, example, first, all) => {
  expect(read(file).preview.doubt).toContain(example);
  expect([wordsOf(file, 'first'), wordsOf(file, 'all')]).toEqual([first, all]);
  expect([read(file, 'first').preview.doubt, read(file, 'all').preview.doubt]).toEqual([null, null]);
});

test('words that start far below the sample are accounted for too', () => {
  expect(read(`${'cat,5\n'.repeat(20_000)}dog,6,horse\nemu,7,mouse`).preview.doubt).toContain('Line 20001 has "horse"');
});

test('a file that is mostly not words must be confirmed', () => {
  const file = 'cat\nd0g\n<emu>\nf.o.x';
  expect(read(file).preview).toMatchObject({ takeFrom: 'skipped', doubt: expect.stringContaining('Line 2 has "d0g"') });
  expect(read(file, 'first')).toMatchObject({ words: ['CAT'], preview: { doubt: null } });
});

test('a column headed "word" that holds none is refused, and no other is taken in its place', () => {
  expect(() => read('word,definition\nsmall animal,cat\nloyal pet,dog')).toThrow('Line 2, "small animal", is skipped');
});
