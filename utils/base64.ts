export { fromBase64, toBase64 } from '@exodus/bytes/base64.js';
