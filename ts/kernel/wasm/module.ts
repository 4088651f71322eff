import { kernelsBase64 } from "./binary.js";

function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

export function compileKernels(): Promise<WebAssembly.Module> {
  return WebAssembly.compile(decodeBase64(kernelsBase64));
}
