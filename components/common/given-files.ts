/** What a drop or a paste carries. */
export const transferOf = (event: Event): DataTransfer | null =>
  (event as DragEvent).dataTransfer ?? (event as ClipboardEvent).clipboardData ?? null;

/** The board's form tries a file of unknown kind as text, and the rest of the workspace tries it as a picture. */
export function kindOfFile({ name, type }: File): 'text' | 'picture' | 'unknown' {
  if (/\.(?:txt|csv|tsv|json)$/i.test(name)) return 'text';
  return type.startsWith('image/') || /\.(?:png|jpe?g|webp)$/i.test(name) ? 'picture' : 'unknown';
}
