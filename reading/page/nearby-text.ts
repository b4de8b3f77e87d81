import { centreOf, gapBetween, grown, holds, intersection, overlaps, type Rect, unionOf } from '@/utils/rect';
import { markupWordsOf } from '../elements/markup-words';
import { inOneRow, TEXT_REACH, type TextLine, unitOf } from '../numbers/text-line';
import { OWN_ELEMENTS } from '../selectors';
import { inRgb } from './colours';
import { drawnChildren } from './snapshot';
import { isShown } from './visibility';

/** The markup of a part that shows something other than this game often has one of these words. */
const OTHER_PART = /\b(?:chat|coins?|wallet|level|games|game list|history|lobby|leaderboard|power ?ups?)\b/;
const LIST_OR_LINK = 'li, a[href], button, [role=listitem], [role=option], [role=tab]';
const NOT_TEXT = `${OWN_ELEMENTS}, [role=log], textarea, select`;
const DIALOG = 'dialog, [role$=dialog]';
/** This is how a copy for screen readers is hidden. */
const CLIPPED_AWAY = /rect\((?:[01]px,? ?){4}\)|inset\((?:50|100)%\)/;
const TRANSPARENT = /^rgba\(.*, 0\)$/;
const LONGEST_TEXT = 80;
const COVER_TESTS_MS = 8;
/** A positioned element that is narrower, such as a tile, belongs to the layer around it. */
const NARROWEST_LAYER = 100;
/** A page with more elements than this around its board is not searched, so that it is not slowed. */
const MOST_ELEMENTS = 3000;
/** An element with more children than this is a long list, which holds no header and takes long to search. */
const MOST_CHILDREN = 200;
/** Pieces of one line are at most this many type sizes apart. Those nearer than the second figure are one word. */
const [WIDEST_SPACE, NARROWEST_SPACE] = [0.6, 0.12];

/** Another game may lie under this one, in the same place. */
function isCovered(element: Element, rect: Rect): boolean {
  const { x, y } = centreOf(rect);
  const stack = (element.getRootNode() as Document | ShadowRoot).elementsFromPoint(x, y);
  const over = stack.slice(0, Math.max(0, stack.indexOf(element)));
  return over.some(
    (other) => !other.matches(OWN_ELEMENTS) && inRgb(getComputedStyle(other).backgroundColor).startsWith('rgb('),
  );
}

type CoverTest = (element: Element, rect: Rect) => boolean;

function layerOf(element: Element): Element | null {
  if (!(element instanceof HTMLElement)) return element.closest('svg');
  const layer = element.offsetParent;
  return layer instanceof HTMLElement && layer.offsetWidth < NARROWEST_LAYER ? layerOf(layer) : layer;
}

/** Each test walks the whole page. Once they have taken long, one verdict stands for all the text of a layer. */
function createCoverTest(): CoverTest {
  const byLayer = new Map<Element | null, boolean>();
  let spentMs = 0;
  return (element, rect) => {
    const layer = layerOf(element);
    const known = byLayer.get(layer);
    if (known !== undefined && spentMs > COVER_TESTS_MS) return known;
    const startedAt = performance.now();
    const verdict = isCovered(element, rect);
    spentMs += performance.now() - startedAt;
    byLayer.set(layer, verdict);
    return verdict;
  };
}

function pieceOf(node: Text, element: Element, area: Rect, board: Rect, isHidden: CoverTest): TextLine | undefined {
  const text = node.data.replace(/\s+/g, ' ').trim();
  if (text === '') return undefined;
  const range = new Range();
  range.selectNodeContents(node);
  const { x, y, width, height } = range.getBoundingClientRect();
  const rect = { x, y, width, height };
  if (height < 2 || !holds(area, centreOf(rect)) || holds(board, centreOf(rect))) return undefined;
  const { color, fontSize, display } = getComputedStyle(element);
  const holder = display === 'contents' ? (element.parentElement ?? element) : element;
  if (TRANSPARENT.test(inRgb(color)) || !isShown(holder) || isHidden(element, rect)) return undefined;
  return { text: text.slice(0, LONGEST_TEXT), rect, size: Number.parseFloat(fontSize) };
}

/** Markup may split a line anywhere, even between digits. A line takes the type size of its largest digits. */
function joinPieces(pieces: readonly TextLine[]): TextLine[] {
  const lines: TextLine[] = [];
  for (const piece of pieces) {
    const last = lines.at(-1);
    // An outline or a shadow may be drawn as a second copy.
    if (last?.text.endsWith(piece.text) && holds(last.rect, centreOf(piece.rect))) continue;
    const gap =
      last && inOneRow(last.rect, piece.rect) && last.rect.x < piece.rect.x
        ? gapBetween(last.rect, piece.rect) / piece.size
        : WIDEST_SPACE;
    if (!last || gap >= WIDEST_SPACE) {
      lines.push(piece);
      continue;
    }
    // A name, or a count in other type, may touch a score and still is no part of it.
    const seam = last.text.slice(-1) + piece.text.slice(0, 2);
    const isApart = /\p{L}\d|\d\p{L}{2}|^\d[(+]|^\)/u.test(seam) || (/^\d\d/.test(seam) && piece.size !== last.size);
    const isOneWord = gap < NARROWEST_SPACE && !isApart;
    const text = last.text + (isOneWord ? '' : ' ') + piece.text;
    const size = /\d/.test(piece.text) ? Math.max(piece.size, /\d/.test(last.text) ? last.size : 0) : last.size;
    lines[lines.length - 1] = { ...last, text, size, rect: unionOf([last.rect, piece.rect]) };
  }
  return lines;
}

/** Only a dialog's first words count, since the rest may be rules or a warning. They have the board's place, and no size. */
function titleOf(dialog: Element, board: Rect): TextLine[] {
  // biome-ignore lint/performance/useDomNodeTextContent: only what is on show counts.
  const text = dialog instanceof HTMLElement && isShown(dialog) && /\p{L}.*/u.exec(dialog.innerText)?.[0];
  return text ? [{ text: text.slice(0, LONGEST_TEXT), rect: board, size: 0 }] : [];
}

/**
 * Collects the text that the player sees around the board. It skips every element that lies elsewhere or inside the
 * board, with all its children, so it costs far less than a scan of the page.
 */
export function findNearbyText(board: Rect, onShadowRoot: (root: ShadowRoot) => void): TextLine[] {
  const unit = unitOf(board);
  const pieces: TextLine[] = [];
  const titles: TextLine[] = [];
  const coverTest = createCoverTest();
  let visited = 0;

  const visit = (element: Element, area: Rect, outerItem?: number): void => {
    if (++visited > MOST_ELEMENTS) return;
    if (element.matches(DIALOG)) return void titles.push(...titleOf(element, board));
    const rect = element.getBoundingClientRect();
    const hasSize = rect.width > 0 && rect.height > 0;
    const holdsBoard = !hasSize || element === document.body || holds(rect, centreOf(board));
    const isOnBoard =
      rect.width < board.width + unit && rect.height < board.height + unit && holds(board, centreOf(rect));
    // A wrapper around the board may have children that are placed outside it, while a row or a square has none.
    if (!holdsBoard && (!overlaps(rect, area) || isOnBoard || OTHER_PART.test(markupWordsOf(element).join(' '))))
      return;
    if (element.matches(NOT_TEXT) || (!holdsBoard && element.childElementCount > MOST_CHILDREN)) return;
    const { display, overflowY, clip, clipPath } = getComputedStyle(element);
    if (display === 'none' || CLIPPED_AWAY.test(clip + clipPath)) return;
    const scrolls = !holdsBoard && /auto|scroll/.test(overflowY);
    const item = scrolls || (!holdsBoard && element.matches(LIST_OR_LINK)) ? visited : outerItem;
    // What has scrolled out of a log lies unseen over its neighbours.
    const inView = scrolls ? intersection(area, rect) : area;
    if (element.shadowRoot) onShadowRoot(element.shadowRoot);
    for (const node of drawnChildren(element)) {
      if (node instanceof Element) visit(node, inView, item);
      const piece = node instanceof Text && pieceOf(node, element, inView, board, coverTest);
      if (piece) pieces.push({ ...piece, isListed: item !== undefined, item });
    }
  };
  if (document.body) visit(document.body, grown(board, TEXT_REACH * unit));
  return visited > MOST_ELEMENTS ? [] : [...joinPieces(pieces), ...titles];
}
