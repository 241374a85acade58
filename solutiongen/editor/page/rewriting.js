// Writing YAML. A value is a string, an array or a Map, and `entries` are those of the server's outline.

const WIDTH = 72;
const ORDER = "title text units symbols parameters beam joints members bars supports hinges loads".split(" ");
const NO_CONTENT = /^\s*(#.*)?$|^(\.\.\.|---|```)\s*$/;

function scalar(text, amongOthers) {
  const plain = /^([\p{L}\p{N}.+(]|-\S)([^:#"\p{Cc}]*[^\s:#"\p{Cc}])?$/u.test(text) && !/^null$/i.test(text);
  return plain && !(amongOthers && /[,[\]{}?]/.test(text)) ? text : JSON.stringify(text);
}

export function flow(value) {
  if (value instanceof Map) return `{${[...value].map(([key, inner]) => `${flow(key)}: ${flow(inner)}`).join(", ")}}`;
  return Array.isArray(value) ? `[${value.map(flow).join(", ")}]` : scalar(value, true);
}

function entryLines(key, value) {
  if (typeof value === "string") return [`${flow(key)}: ${scalar(value, false)}`];
  const line = `${flow(key)}: ${flow(value)}`;
  if (value instanceof Map && (key === "beam" || line.length > WIDTH)) {
    return [`${key}:`, ...[...value].map(([name, inner]) => `  ${flow(name)}: ${flow(inner)}`)];
  }
  if (Array.isArray(value) && value.some((item) => item instanceof Map)) {
    return [`${key}:`, ...value.map((item) => `  - ${flow(item)}`)];
  }
  return [line];
}

// With the space before it.
export function commentOf(line) {
  const bare = line.replace(/(?<=^|[\s,[{])("(\\.|[^"\\])*"|'[^']*')/g, (quoted) => "x".repeat(quoted.length));
  const place = bare.search(/(^|\s)#/);
  return place < 0 ? "" : line.slice(line.slice(0, place).trimEnd().length);
}

// The comments of the old lines are the user's too, so they stay.
function withComments(lines, old) {
  const left = [];
  const spaced = (line) => line.replace(/\s+/g, " ").trim();
  const kept = [...lines];
  for (const [number, line] of old.entries()) {
    const comment = commentOf(line);
    if (!comment) continue;
    const code = spaced(line.slice(0, -comment.length));
    const sameKey = (other) => code && spaced(other).split(":")[0] === code.split(":")[0];
    const isFree = (other, place) => other === lines[place];
    let place = kept.findIndex((other, at) => isFree(other, at) && spaced(other) === code);
    if (place < 0 && sameKey(kept[number] ?? "") && isFree(kept[number], number)) place = number;
    if (place < 0) left.push(`${lines.length > 1 ? "  " : ""}${comment.trim()}`);
    else kept[place] += ` ${comment.trim().padStart(line.length - kept[place].length - 1)}`;
  }
  return [...kept, ...left];
}

// Each entry with its own lines, and the comments and blank lines that follow it.
function blocksOf(text, entries) {
  const lines = text.replace(/\n$/, "").split("\n");
  const atMargin = entries.every(({ line }, place) => /^[^\s{]/.test(lines[line - 1]) && line > (entries[place - 1]?.line ?? 0));
  if (!atMargin || lines.find((line) => !NO_CONTENT.test(line))?.startsWith("{")) {
    // JSON, or YAML between braces, has no lines that could be swapped.
    const head = lines.map((line) => commentOf(line).trim()).filter(Boolean);
    return [{ own: [], after: head }, ...entries.map(({ key, value }) => ({ key, value, own: entryLines(key, value), after: [] }))];
  }
  const blocks = entries.map(({ key, value, line }, place) => {
    const all = lines.slice(line - 1, (entries[place + 1]?.line ?? lines.length + 1) - 1);
    const end = all.findLastIndex((one) => !NO_CONTENT.test(one)) + 1;
    return { key, value, own: all.slice(0, end), after: all.slice(end) };
  });
  return [{ own: [], after: lines.slice(0, entries[0].line - 1) }, ...blocks];
}

const isEmpty = (value) => !(value instanceof Map ? value.size : value.length);
const rank = (key) => (ORDER.includes(key) ? ORDER.indexOf(key) : ORDER.length);

// `changes` maps keys to their values. An empty value removes its key, and every other line stays as typed.
export function rewritten(text, entries, changes) {
  const blocks = entries.length ? blocksOf(text, entries) : [];
  for (const [key, value] of changes) {
    const block = blocks.find((one) => one.key === key);
    if (block && flow(block.value) !== flow(value)) {
      block.own = withComments(isEmpty(value) ? [] : entryLines(key, value), block.own);
    } else if (!block && !isEmpty(value)) {
      const place = blocks.findLastIndex((one) => !one.key || rank(one.key) <= rank(key)) + 1;
      const after = place > 1 && place === blocks.length ? blocks.at(-1).after.splice(0) : [];
      blocks.splice(place, 0, { key, own: entryLines(key, value), after });
    }
  }
  return blocks.flatMap(({ own, after }) => [...own, ...after]).map((line) => `${line}\n`).join("");
}
