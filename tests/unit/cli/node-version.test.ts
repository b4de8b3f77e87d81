import { expect, test } from 'vitest';
import { engines } from '@/package.json';
import { isInRange } from '@/scripts/setup/node-version.mjs';

test('the stated range of Node leaves out the versions that cannot build', () => {
  const versions = [
    '18.20.0',
    '20.11.1',
    '20.18.3',
    '20.19.0',
    '21.7.0',
    '22.11.0',
    '22.12.0',
    '23.5.0',
    '24.0.0',
    '26.1.0',
  ];
  expect(versions.filter((version) => isInRange(version, engines.node))).toEqual([
    '20.19.0',
    '22.12.0',
    '24.0.0',
    '26.1.0',
  ]);
});
