// The command without its bundle, which `npm run build:cli` makes.
import { run } from "./run.js";

await run(process.argv.slice(2));
