export function toBytes(content: string | Uint8Array): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

/**
 * An Espruino string literal of the text's UTF-8 bytes. It is printable ASCII with quotes and backslashes
 * escaped, so neither the REPL's line editor nor its parser can take any of it for a command.
 */
export function literal(text: string): string {
  let escaped = "";
  for (const byte of toBytes(text)) {
    const character = String.fromCharCode(byte);
    if (character === '"' || character === "\\") escaped += `\\${character}`;
    else if (byte >= 0x20 && byte < 0x7f) escaped += character;
    else escaped += `\\x${byte.toString(16).padStart(2, "0")}`;
  }
  return `"${escaped}"`;
}

export function base64(bytes: Uint8Array): string {
  return btoa(String.fromCharCode(...bytes));
}

/** Most builds keep strings as bytes, and their JSON gives one character for each. Those that are UTF-8 are joined. */
export function decodeBytes(text: string): string {
  if (!/[\x80-\xff]/.test(text) || /[\u0100-\uffff]/.test(text)) return text;
  try {
    const bytes = Uint8Array.from(text, (character) => character.charCodeAt(0));
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return text;
  }
}
