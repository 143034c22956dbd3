"use strict";
// Searches ENTRIES, from search-index.js. Text from the ruleset is only ever set as text.

const MOST_SHOWN = 60;
const [form, query, found, tally, results] = ["search", "query", "found", "tally", "results"].map(
  (id) => document.getElementById(id),
);

// A clause number such as 3.7.2 is one word.
const words = (text) => (text || "").toLowerCase().match(/\d+(?:\.\d+)*|[\p{L}\d]+/gu) || [];

// "Table 4" must find Table 4 and not Table 42; "Section 3.7" finds Section 3.7.2.
const starts = (word, wanted) =>
  /^\d/.test(wanted) ? word === wanted || word.startsWith(wanted + ".") : word.startsWith(wanted);

const indexed = ENTRIES.map((entry) => ({
  entry,
  exact: [entry.name, entry.symbol, entry.title, entry.source].map((text) => words(text).join(" ")),
  fields: [
    `${entry.title} ${entry.name || ""} ${entry.symbol || ""}`,
    `${entry.source || ""} ${entry.between || ""}`,
    entry.text,
  ].map(words),
}));

// Lower is better: an exact match, then all the words in one field, then anywhere.
function rank({ exact, fields }, wanted) {
  if (exact.includes(wanted.join(" "))) return 0;
  const holdsAll = (field) => wanted.every((part) => field.some((word) => starts(word, part)));
  return [...fields, fields.flat()].findIndex(holdsAll) + 1 || Infinity;
}

function listItem(entry) {
  const [item, link, detail] = ["li", "a", "span"].map((tag) => document.createElement(tag));
  link.href = entry.href;
  link.textContent = entry.title;
  detail.textContent = [entry.kind, entry.name, entry.source].filter(Boolean).join(" · ");
  item.append(link, " ", detail);
  return item;
}

function search() {
  const wanted = words(query.value);
  const matches = indexed
    .map((candidate) => [wanted.length ? rank(candidate, wanted) : Infinity, candidate.entry])
    .filter(([order]) => order < Infinity)
    .sort(([first], [second]) => first - second);
  found.hidden = !wanted.length;
  const shown = matches.length > MOST_SHOWN ? `; the first ${MOST_SHOWN} are shown` : "";
  tally.textContent = matches.length ? `${matches.length} found${shown}.` : "Nothing found.";
  results.replaceChildren(...matches.slice(0, MOST_SHOWN).map(([, entry]) => listItem(entry)));
}

function moveFocus(event) {
  const stops = [query, ...results.querySelectorAll("a")];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.key === "Escape") {
    query.value = "";
    query.focus();
    search();
  } else if (step) {
    event.preventDefault();
    stops[stops.indexOf(event.target) + step]?.focus();
  }
}

form.hidden = false;
query.addEventListener("input", search);
form.addEventListener("keydown", moveFocus);
found.addEventListener("keydown", moveFocus);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  results.querySelector("a")?.click();
});
