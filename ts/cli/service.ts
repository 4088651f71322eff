// The commands that serve the protocol. Their code loads on demand, to keep the other commands quick to start.

export const SERVICE_COMMANDS: Record<string, (args: readonly string[]) => Promise<number>> = {
  rpc: async (args) => (await import("./rpc.js")).rpcCommand(args),
  serve: async (args) => (await import("./serve.js")).serveCommand(args),
};

export const SERVICE_USAGE = `
  parasol rpc               answer JSON-RPC 2.0 on standard input and output, one message a line
    --jobs N                run N requests at a time (default 1)
    --memory MIB            each worker's heap (default 2048)

  parasol serve             serve the playground at / and JSON-RPC 2.0 at /rpc; takes --jobs and --memory too
    --host ADDRESS          default 127.0.0.1
    --port N                default 8731; 0 picks a free one
    --allow-origin URL      let pages of this origin call the server; may be repeated
    --allow-host NAME       answer under this host name too; may be repeated
    --max-body BYTES        default 1048576
    --max-queue N           requests that may wait for a worker (default 64)
    --max-timeout SECONDS   the longest time limit that a request gets (default 60)
`;
