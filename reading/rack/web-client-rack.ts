import { BLANK } from '@/game/rules';
import { imageUrlOf } from '../page/images';
import { isDisplayed, isShown } from '../page/visibility';
import { WEB_CLIENT } from '../selectors';
import type { RackCandidate, RackTileSource } from './rack-tiles';

function sourceIn(slot: Element): RackTileSource | null {
  const letterBoxes = [...slot.querySelectorAll(WEB_CLIENT.letterBox)].filter(isDisplayed);
  const label =
    letterBoxes.map((letterBox) => letterBox.getAttribute(WEB_CLIENT.letterAttribute)).find(Boolean) ??
    slot.textContent;
  const letter = /^\s*([A-Z])\s*\d*\s*$/.exec(label?.toUpperCase() ?? '')?.[1];
  const image = letterBoxes.find(imageUrlOf) ?? [...slot.querySelectorAll('img')].find(isDisplayed);
  if (image) return { image, fallback: letter };
  if (letterBoxes.length === 0) return null;
  // A letter box with no image may be a blank or an empty slot, since it is not known how the client draws the latter.
  return { tile: letter ?? BLANK, sure: letter !== undefined };
}

const leftOf = (slot: Element): number => (slot.querySelector(WEB_CLIENT.letterBox) ?? slot).getBoundingClientRect().x;

/** Finds the displayed slots, left to right. There are none where the page's markup is not the known client's. */
export function findWebClientRack(): RackCandidate[] {
  const slots = [...document.querySelectorAll(WEB_CLIENT.rack)]
    .flatMap((rack) => [...rack.querySelectorAll(WEB_CLIENT.slot)])
    .filter(({ parentElement }) => parentElement && isDisplayed(parentElement));
  if (slots.length === 0) return [];
  // A link has no size of its own where its content floats.
  const shown = slots
    .filter((slot) => [slot, ...slot.querySelectorAll('*')].some(isShown))
    .sort((a, b) => leftOf(a) - leftOf(b));
  const sources = shown.flatMap((slot) => sourceIn(slot) ?? []);
  const isEmpty = !slots.some(isDisplayed);
  return sources.length === 0 && !isEmpty ? [] : [{ sources, isSure: true }];
}
