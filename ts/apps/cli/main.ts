// `npm run build:cli` puts a bundle of the same code in this file's place.
import "./run.js";
