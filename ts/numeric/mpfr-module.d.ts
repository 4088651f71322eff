/** gmp-wasm's full bundle, with MPFR. package.json picks the file for Node or for a browser. */
declare module "#mpfr" {
  export * from "#gmp";
  export { default } from "#gmp";
}
