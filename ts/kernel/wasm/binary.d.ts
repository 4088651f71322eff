/** The compiled kernels. assembly/embed.js writes the module. */
export declare const kernelsBase64: string;
