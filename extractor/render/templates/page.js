"use strict";
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const passagesOf = (element) => element.dataset.passages.split(" ").filter(Boolean);
const fields = all(".field");
const marks = all(".original mark");
let chosen = null;
let step = 0;

// Lights every passage of a field, and brings one of them into view.
function choose(field, wanted = 0, jump = true) {
  for (const element of all(".chosen, .current")) element.classList.remove("chosen", "current");
  chosen = field;
  if (!field) return;
  const passages = passagesOf(field);
  step = passages.length ? (wanted + passages.length) % passages.length : 0;
  const lit = marks.filter((mark) => passagesOf(mark).some((passage) => passages.includes(passage)));
  const current = lit.filter((mark) => passagesOf(mark).includes(passages[step]));
  for (const element of [field, ...lit]) element.classList.add("chosen");
  for (const element of [...current, all(".quotes li", field)[step]]) element?.classList.add("current");
  field.querySelector(".choose").focus({ preventScroll: true });
  field.scrollIntoView({ block: "nearest" });
  if (jump) current[0]?.scrollIntoView({ block: "center" });
}

// The field that rests on a mark: of several, the next at each click.
function chooseFrom(mark) {
  const here = (passage) => passagesOf(mark).includes(passage);
  const owners = fields.filter((field) => passagesOf(field).some(here));
  const field = owners[(owners.indexOf(chosen) + 1) % owners.length];
  if (field) choose(field, passagesOf(field).findIndex(here), false);
}

document.addEventListener("click", ({ target }) => {
  const field = target.closest(".field");
  const quote = target.closest(".quotes li");
  if (target.closest(".original mark")) chooseFrom(target);
  else if (quote) choose(field, passagesOf(field).indexOf(quote.dataset.passage));
  else if (target.closest(".choose")) choose(field, field === chosen ? step + 1 : 0);
});

document.addEventListener("keydown", (event) => {
  if (!fields.length || event.altKey || event.ctrlKey || event.metaKey) return;
  // In a pane that scrolls by itself the arrows keep their usual work.
  if (event.key.startsWith("Arrow") && event.target.closest(".original, .wide")) return;
  const at = fields.indexOf(event.target.closest(".field") ?? chosen);
  const down = () => choose(fields[Math.min(at + 1, fields.length - 1)]);
  const up = () => choose(fields[Math.max(at - 1, 0)]);
  const along = (by) => () => choose(fields[at], fields[at] === chosen ? step + by : 0);
  const actions = { ArrowDown: down, j: down, ArrowUp: up, k: up, ArrowRight: along(1), ArrowLeft: along(-1) };
  const action = event.key === "Escape" ? () => choose(null) : actions[event.key];
  if (!action) return;
  event.preventDefault();
  action();
});

document.getElementById("filter")?.addEventListener("input", ({ target }) => {
  const wanted = target.value.toLowerCase().split(/\s+/);
  for (const entry of all("[data-filtered]")) {
    const text = entry.textContent.toLowerCase();
    entry.hidden = !wanted.every((word) => text.includes(word));
  }
});

const linked = fields.find((field) => field.id && `#${field.id}` === location.hash);
if (linked) choose(linked);
