"use strict";
const FIRST_ROWS = 300;
const [table, filters, search, state, mistake, shown, all] =
  ["class", "filters", "search", "state", "mistake", "shown", "all"].map(id => document.getElementById(id));
const rows = [...table.tBodies[0].rows];
const names = new Intl.Collator(document.documentElement.lang, { numeric: true });
const fold = text => text.toLowerCase().replaceAll("ё", "е");
const has = (list, choice) => !choice || list.split(" ").includes(choice);
let limit = FIRST_ROWS;

// Laying out thousands of rows is slow, so those past the limit wait for a click. Print shows them all.
function filter() {
  const wanted = fold(search.value.trim());
  let count = 0;
  for (const row of rows) {
    const words = fold(row.cells[0].textContent + " " + row.lastElementChild.textContent);
    row.hidden = !(words.includes(wanted) && has(row.dataset.state, state.value) && has(row.dataset.keys, mistake.value));
    row.classList.toggle("later", !row.hidden && ++count > limit);
  }
  shown.textContent = count + " / " + rows.length;
  all.hidden = count <= limit;
}

function sort(header) {
  const column = header.cellIndex;
  const ascending = header.getAttribute("aria-sort") !== "ascending";
  const textual = column === 0 || header === header.parentNode.lastElementChild;
  const points = text => Number((text.match(/[\d.]+/) ?? [-1])[0]);
  const keys = new Map(rows.map(row => [row, (textual ? String : points)(row.cells[column].textContent)]));
  const compare = textual ? names.compare : (a, b) => a - b;
  rows.sort((a, b) => (ascending ? 1 : -1) * compare(keys.get(a), keys.get(b)));
  table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
  header.setAttribute("aria-sort", ascending ? "ascending" : "descending");
  table.tBodies[0].replaceChildren();
  filter();
  rows.forEach(row => table.tBodies[0].append(row));
}

for (const header of table.tHead.rows[0].cells) {
  header.addEventListener("click", () => sort(header));
}
for (const button of document.querySelectorAll("[data-mistake]")) {
  button.addEventListener("click", () => {
    search.value = state.value = "";
    mistake.value = button.dataset.mistake;
    filter();
    filters.scrollIntoView();
  });
}
all.addEventListener("click", () => {
  limit = Infinity;
  filter();
});
filters.addEventListener("input", filter);
window.addEventListener("pageshow", filter);
filters.hidden = false;
filter();
