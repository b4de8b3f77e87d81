import { expect, test } from 'vitest';
import { Motion, THUMBNAIL_SIDE } from '@/reading/canvas/motion';

const [GREY, TINT, AMBER] = [0xffeeeeee, 0xffdddddd, 0xff45bdf6];

/** The first squares of the top row, in a colour. */
function thumbnail(squares = 0, colour = AMBER) {
  const isPainted = (index) => index < 12 * THUMBNAIL_SIDE && index % THUMBNAIL_SIDE < 12 * squares;
  return Uint32Array.from({ length: THUMBNAIL_SIDE ** 2 }, (_, index) => (isPainted(index) ? colour : GREY));
}

function atRest() {
  const motion = new Motion();
  motion.observe(thumbnail(), 0);
  motion.setBaseline();
  return motion;
}

test.each([
  ['none', thumbnail()],
  ['faint', thumbnail(5, TINT)],
  ['slight', thumbnail(1)],
  ['large', thumbnail(3)],
])('a change can be %s', (amount, next) => expect(atRest().observe(next, 100).amount).toBe(amount));

test('a change in the header is never large', () => {
  const motion = atRest();
  motion.setHeaderHeight(0.1);
  expect(motion.observe(thumbnail(9), 100).amount).toBe('slight');
});

test('a change settles, and counts until the baseline moves', () => {
  const motion = atRest();
  expect(motion.observe(thumbnail(3), 100).isMoving).toBe(true);
  expect(motion.observe(thumbnail(3), 140)).toMatchObject({ isMoving: false, amount: 'large' });
  motion.setBaseline();
  expect(motion.observe(thumbnail(3), 180).amount).toBe('none');
});

test('an endless animation is passed over while it lasts', () => {
  const motion = atRest();
  const changes = Array.from({ length: 15 }, (_, tick) => motion.observe(thumbnail(tick % 2 ? 0 : 4), 100 * tick));
  expect(changes.at(-1)).toMatchObject({
    isMoving: false,
    hasEndlessAnimation: true,
    amount: 'none',
  });
  expect(motion.observe(thumbnail(4), 3000)).toMatchObject({ hasEndlessAnimation: false, amount: 'large' });
});
