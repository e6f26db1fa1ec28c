import { LIVE_SCRIPT_HASH, SCRIPT_HASH } from './hashes.generated.js';

/**
 * The SHA-256 hashes of the kit's two inline scripts, quoted as a Content Security Policy takes them.
 * They are for a page that is built once, and so can have no nonce.
 *
 * @example
 * const policy = `script-src 'self' ${scriptHashes.prePaint}`;
 */
export const scriptHashes: {
  /** The script of `<PrePaint>`, and of static components with `prePaint: true`. */
  readonly prePaint: string;
  /** The script of static components with `live: true`. */
  readonly live: string;
} = { prePaint: SCRIPT_HASH, live: LIVE_SCRIPT_HASH };
