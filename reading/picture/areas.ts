/** An area is a set of connected pixels. `right` and `bottom` are exclusive. */
export interface Area {
  left: number;
  right: number;
  top: number;
  bottom: number;
  pixelCount: number;
  mergedInto: Area | undefined;
}

function rootOf(area: Area): Area {
  let root = area;
  while (root.mergedInto) root = root.mergedInto;
  if (root !== area) area.mergedInto = root;
  return root;
}

function merge(a: Area, b: Area): Area {
  if (a === b) return a;
  if (a.pixelCount < b.pixelCount) return merge(b, a);
  a.left = Math.min(a.left, b.left);
  a.right = Math.max(a.right, b.right);
  a.top = Math.min(a.top, b.top);
  a.pixelCount += b.pixelCount;
  b.mergedInto = a;
  return a;
}

/** Joins the pixels whose value is at most `limit` into areas, by union-find, and reports each area as it ends. */
export function traceAreas(values: Uint8Array, width: number, limit: number, report: (area: Area) => void): void {
  const newRow = (): { ends: Int32Array; areas: Area[] } => ({ ends: new Int32Array(width + 2), areas: [] });
  let [above, current] = [newRow(), newRow()];
  let aboveCount = 0;
  for (let y = 0, line = 0; line <= values.length; y++, line += width) {
    let count = 0;
    // One empty row past the last ends the areas that are still open.
    const end = line < values.length ? width : 0;
    for (let x = 0, first = 0; x < end; x++) {
      if (values[line + x] > limit) continue;
      const left = x;
      while (x < width && values[line + x] <= limit) x++;
      while (first < aboveCount && above.ends[2 * first + 1] <= left) first++;
      let area: Area | undefined;
      for (let run = first; run < aboveCount && above.ends[2 * run] < x; run++) {
        area = area ? merge(area, rootOf(above.areas[run])) : rootOf(above.areas[run]);
      }
      area ??= { left, right: x, top: y, bottom: y, pixelCount: 0, mergedInto: undefined };
      area.left = Math.min(area.left, left);
      area.right = Math.max(area.right, x);
      area.bottom = y + 1;
      area.pixelCount += x - left;
      current.ends[2 * count] = left;
      current.ends[2 * count + 1] = x;
      current.areas[count++] = area;
    }
    for (let run = 0; run < aboveCount; run++) {
      const area = rootOf(above.areas[run]);
      if (area.bottom > y || area.pixelCount === 0) continue;
      report(area);
      area.pixelCount = 0;
    }
    [above, current, aboveCount] = [current, above, count];
  }
}
