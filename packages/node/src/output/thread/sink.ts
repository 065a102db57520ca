/** Where one output's messages go. */
export interface Sink {
  /** Writes one message, and fails by throwing or rejecting. The bytes are its own only until it has finished. */
  write(bytes: Uint8Array): unknown;
  close(): unknown;
  /** Whether a write may begin before the last one's promise has settled. The sink then keeps their order itself. */
  readonly overlaps?: boolean;
  readonly localPort?: number;
}
