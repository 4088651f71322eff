// Finds the examples in a Markdown page. docs/architecture.md says how to write one.
import { readdirSync } from "node:fs";

export const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export function blocksOf(markdown) {
  return [...markdown.matchAll(/^```(\w*)\n([^]*?)^```$/gm)].map((match) => ({
    language: match[1],
    text: match[2],
    line: markdown.slice(0, match.index).split("\n").length,
    isFollowedByText: markdown.startsWith("\n\n```text\n", match.index + match[0].length),
  }));
}

/** Each command with the output that is shown for it, if any. */
export function commandsOf(blocks) {
  return blocks.flatMap(({ language, text, line, isFollowedByText }, k) => {
    if (language === "console")
      return [...text.matchAll(/^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)/gm)].map(([, command, shown]) => ({
        line,
        command,
        shown,
      }));
    const command = text
      .replace(/^npm install && /, "")
      .replace(/^(node build\/ts\/cli\/main\.js|npx --no-install parasol)/, "parasol")
      .trim();
    // A server would not end, and the other commands are npm's.
    if (language !== "sh" || !/^(parasol (?!serve)|curl )/.test(command)) return [];
    return [{ line, command, shown: isFollowedByText ? blocks[k + 1].text : undefined }];
  });
}

/** Each script with the output that the comments after its calls of console.log show, if any. */
export function scriptsOf(blocks) {
  return blocks
    .filter(({ language }) => language === "js")
    .map(({ text, line }) => {
      const comments = [...text.matchAll(/console\.log\(.*\);\s+\/\/ (.*)/g)].map(([, comment]) => comment);
      return { line, text, shown: comments.length > 0 ? comments.join("\n") : undefined };
    });
}

export const withoutTimes = (text) => text.replace(/\b(ms"?: ?)[\d.]+/g, "$1…").trimEnd();

/** The file that a command draws, and where the page keeps it, if the page shows it. */
export function pictureOf(command, markdown) {
  const name = /--output (\S+\.svg)/.exec(command)?.[1];
  const path = `pictures/${name}`;
  return markdown.includes(`](${path})`) ? { name, path } : undefined;
}
