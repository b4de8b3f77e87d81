import { createHash, generateKeyPairSync, sign } from 'node:crypto';

export interface Certificate {
  readonly key: string;
  readonly cert: string;
  /** The hash by which Chrome is told to trust this one key. */
  readonly keyHash: string;
}

const TAGS = { integer: 0x02, bits: 0x03, identifier: 0x06, text: 0x0c, time: 0x17, sequence: 0x30, set: 0x31 };
const ECDSA_WITH_SHA256 = Buffer.from('2a8648ce3d040302', 'hex');
const COMMON_NAME = Buffer.from('550403', 'hex');

/** One DER field: its tag, its length and its content. */
function field(tag: keyof typeof TAGS, ...parts: Buffer[]): Buffer {
  const content = Buffer.concat(parts);
  const { length } = content;
  const size = length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255];
  return Buffer.concat([Buffer.from([TAGS[tag], ...size]), content]);
}

/** A self-signed certificate on a fresh key. Node can make keys but not certificates, and openssl may be missing. */
export function createCertificate(): Certificate {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const keyInfo = publicKey.export({ type: 'spki', format: 'der' });
  const algorithm = field('sequence', field('identifier', ECDSA_WITH_SHA256));
  const commonName = field('sequence', field('identifier', COMMON_NAME), field('text', Buffer.from('Practice game')));
  const name = field('sequence', field('set', commonName));
  const validity = field(
    'sequence',
    ...['200101000000Z', '491231000000Z'].map((time) => field('time', Buffer.from(time))),
  );
  const versionThree = Buffer.from('a003020102', 'hex');
  const body = field(
    'sequence',
    versionThree,
    field('integer', Buffer.from([1])),
    algorithm,
    name,
    validity,
    name,
    keyInfo,
  );
  const signed = field('sequence', body, algorithm, field('bits', Buffer.from([0]), sign('sha256', body, privateKey)));
  const lines = signed.toString('base64').replace(/.{1,64}/g, '$&\n');
  return {
    key: String(privateKey.export({ type: 'pkcs8', format: 'pem' })),
    cert: `-----BEGIN CERTIFICATE-----\n${lines}-----END CERTIFICATE-----\n`,
    keyHash: createHash('sha256').update(keyInfo).digest('base64'),
  };
}
