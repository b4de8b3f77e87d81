// In Firefox, bytes that a content script gets from the page belong to the page. They are slow to read, and some of
// their methods throw, so they are copied once.

export async function bytesOf(file: Blob): Promise<Uint8Array<ArrayBuffer>> {
  const buffer = await file.arrayBuffer();
  return buffer instanceof ArrayBuffer ? new Uint8Array(buffer) : new Uint8Array(new Uint8Array(buffer));
}

/** The RGBA bytes of a whole canvas. */
export function pixelBytesOf(
  context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D,
): Uint8ClampedArray<ArrayBuffer> {
  const { data } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  return data.buffer instanceof ArrayBuffer ? data : new Uint8ClampedArray(data);
}
