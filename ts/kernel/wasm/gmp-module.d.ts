/** gmp-wasm's bundle without MPFR, which starts faster. package.json picks the file for Node or for a browser. */
declare module "#gmp" {
  import type { GMPLib } from "gmp-wasm";

  interface Bundle {
    init(): Promise<GMPLib>;
  }

  export const init: Bundle["init"] | undefined;
  const commonJsBundle: Bundle;
  export default commonJsBundle;
}
