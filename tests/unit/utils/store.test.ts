import { expect, test } from 'vitest';
import { createStore } from '@/utils/store';

const { signal } = new AbortController();

test('an event sent by a listener reaches every listener after the one that caused it', () => {
  const store = createStore('', (text, letter) => text + letter);
  const heard = [];
  store.subscribe((text) => text === 'a' && store.dispatch('b'), signal);
  store.subscribe((text, before, letter) => heard.push([before, letter, text]), signal);
  store.dispatch('a');
  expect(heard).toEqual([
    ['', 'a', 'a'],
    ['a', 'b', 'ab'],
  ]);
});

test('a listener that throws does not stop later events', () => {
  const store = createStore(0, (total, amount) => total + amount);
  store.subscribe((total) => {
    if (total === 1) throw new Error('broken');
  }, signal);
  expect(() => store.dispatch(1)).toThrow('broken');
  store.dispatch(2);
  expect(store.get()).toBe(3);
});
