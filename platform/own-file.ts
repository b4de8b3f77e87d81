/** A file inside the installed extension. The content security policy allows no other. */
export async function readOwnFile(path: string): Promise<ArrayBuffer> {
  const response = await fetch(`/${path}`);
  if (!response.ok) throw new Error(`${path} is missing.`);
  return response.arrayBuffer();
}
