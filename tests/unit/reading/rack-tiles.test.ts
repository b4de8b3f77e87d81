import { expect, test, vi } from 'vitest';
import { createRackReader } from '@/reading/rack/rack-tiles';

// An image here is its letter, and a dash cannot be loaded.
vi.mock('@/reading/page/images', () => ({
  imageKeyOf: (image) => image,
  imageToDataUrl: async (image) => (image === '-' ? null : image),
}));

function rackReader() {
  const messages = [];
  const read = createRackReader({
    scanner: {},
    pollAgainIn() {},
    async readRackTiles(pictures) {
      messages.push(pictures.join(''));
      return pictures.map((tile) => ({ tile, sure: true }));
    },
  });
  const rackOf = async (images) => {
    const candidates = [{ sources: [...images].map((image) => ({ image, fallback: 'Z' })), isSure: true }];
    await vi.waitUntil(() => read(candidates).state === 'ready', { interval: 1 });
    return read(candidates).value;
  };
  return { rackOf, messages };
}

test('the images that are new go in one message, each once', async () => {
  const { rackOf, messages } = rackReader();
  for (const rack of ['BANANAS', 'SANDBOX', 'BOXANDS']) expect((await rackOf(rack)).rack).toBe(rack);
  expect(messages).toEqual(['BANS', 'DOX']);
});

test('an image that cannot be loaded takes its unsure fallback, and moves no other letter', async () => {
  expect(await rackReader().rackOf('A-BC')).toEqual({ rack: 'AZBC', unsureRack: [1] });
});
