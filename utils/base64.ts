// The built-in methods are several times as quick, but Node 20 and Chrome before 140 lack them.

/** A call can take only so many arguments. */
const CHUNK = 8192;

export function toBase64(bytes: Uint8Array): string {
  const { toBase64: builtIn } = bytes as { toBase64?: () => string };
  if (builtIn) return builtIn.call(bytes);
  let binary = '';
  for (let at = 0; at < bytes.length; at += CHUNK) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + CHUNK));
  }
  return btoa(binary);
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const { fromBase64: builtIn } = Uint8Array as { fromBase64?: (text: string) => Uint8Array<ArrayBuffer> };
  if (builtIn) return builtIn(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
