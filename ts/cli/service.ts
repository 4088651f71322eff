// The commands that serve the protocol.

export const SERVICE_COMMANDS: Record<string, (args: readonly string[]) => Promise<number>> = {};

export const SERVICE_USAGE = "";
