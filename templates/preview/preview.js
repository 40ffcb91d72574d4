// The address holds what is shown: `member`, and for the side panel `of`, `case` and `name`.
// The server writes all the HTML; this script asks for it and puts it in place.

const $ = (id) => document.getElementById(id);
const frame = $("sheet");
const address = () => new URLSearchParams(location.search);
const flag = (name, on) => document.body.classList.toggle(name, on);
const pause = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));
const keyOf = ({ dataset }) => JSON.stringify([dataset.member, dataset.case, dataset.name]);
const values = () => [...frame.contentDocument.querySelectorAll("[data-name]")];

const FRAME_STYLE = `<style>
  html { overflow-anchor: none }
  [data-name], [data-sheet] { cursor: pointer }
  [data-name]:hover, [data-sheet]:hover { background: #eef4fc }
  [data-name].chosen { background: #dce9fa }
  .step.chosen { box-shadow: 0 0 0 3pt #dce9fa }
</style>`;
const PAPER_WIDTH = 770;

const written = new Map();
const scrolls = new Map();
let shown = { member: null, page: null, head: null };
let title = "";
let zoom = 1;

function put(id, html) {
  if (written.get(id) === html) return;
  written.set(id, html);
  $(id).innerHTML = html;
}

// A newer request to the same path cancels the older one, whose answer is then null.
const requests = new Map();
async function ask(path, query) {
  requests.get(path)?.abort();
  const request = new AbortController();
  requests.set(path, request);
  try {
    const answer = await (await fetch(`${path}?${query}`, request)).json();
    flag("gone", false);
    return answer;
  } catch {
    if (!request.signal.aborted) flag("gone", true);
    return null;
  }
}

// The member list

function filterMembers() {
  const folded = (text) => text.normalize("NFKC").toLowerCase();
  const words = folded($("search").value).split(" ");
  const rows = [...$("members").querySelectorAll(".member")];
  const kind = $("filters").querySelector(":checked").value;
  for (const row of rows) {
    row.hidden = !row.classList.contains(kind) || !words.every((word) => folded(row.dataset.words).includes(word));
  }
  for (const input of $("filters").querySelectorAll("input")) {
    const count = rows.filter((row) => row.classList.contains(input.value)).length;
    input.nextElementSibling.textContent = count;
    input.parentElement.classList.toggle("some", count > 0);
  }
}

function markMember() {
  const member = address().get("member");
  for (const row of $("members").querySelectorAll("a")) row.ariaCurrent = row.dataset.id === member ? "page" : null;
  document.title = member ? `${member} · ${title}` : title;
}

function step(by) {
  const rows = [...$("members").querySelectorAll("a:not([hidden])")];
  const next = rows[rows.findIndex((row) => row.ariaCurrent) + by];
  next?.focus();
  next?.click();
}

// The sheet

function replaceSheet(member, page) {
  const view = frame.contentWindow;
  const fresh = new view.DOMParser().parseFromString(page, "text/html");
  // No policy keeps these from leading the frame elsewhere.
  for (const element of fresh.querySelectorAll("meta, link, iframe")) element.remove();
  const same = member === shown.member;
  const texts = new Set(same ? values().map((value) => keyOf(value) + value.textContent) : []);
  scrolls.set(shown.member, view.scrollY);
  // New styles would load the fonts again, and the page would blink.
  const head = [...fresh.head.querySelectorAll("style")].map((style) => style.outerHTML).join("") + FRAME_STYLE;
  if (head !== shown.head) view.document.head.innerHTML = head;
  view.document.documentElement.lang = fresh.documentElement.lang;
  view.document.body.replaceWith(fresh.body);
  view.document.body.style.zoom = zoom;
  view.scrollTo(view.scrollX, scrolls.get(member) ?? 0);
  shown = { member, page, head };
  for (const value of values()) {
    if (same && !texts.has(keyOf(value) + value.textContent)) {
      value.animate({ backgroundColor: ["#ffe9a0", "#ffe9a0", "transparent"] }, 2500);
    }
  }
  if (!same) markValue()?.scrollIntoView({ block: "center" });
}

// On the general pages, a row that starts with a member's id leads to its sheet.
function linkRows() {
  const ids = new Set([...$("members").querySelectorAll(".member")].map((row) => row.dataset.id));
  for (const cell of frame.contentDocument.querySelectorAll("td:first-child")) {
    const id = cell.firstChild?.textContent;
    if (ids.has(id)) cell.parentElement.dataset.sheet = id;
  }
}

function fitSheet() {
  const view = frame.contentWindow;
  const before = zoom;
  zoom = Math.max(0.7, Math.min(1.2, (view.innerWidth - 16) / PAPER_WIDTH));
  if (zoom === before) return;
  // The chosen value stays where it was clicked.
  const top = markValue()?.getBoundingClientRect().top ?? 0;
  const fixed = top > 0 && top < view.innerHeight ? top : 0;
  const scroll = ((view.scrollY + fixed) * zoom) / before - fixed;
  view.document.body.style.zoom = zoom;
  view.scrollTo(0, scroll);
}

async function showSheet() {
  const member = address().get("member");
  const answer = await ask("/sheet", new URLSearchParams({ member }));
  if (!answer) return;
  put("notices", answer.notices);
  flag("sheet-behind", answer.behind);
  // With no page, the same member's last one stays: its file may be only half saved.
  const page = answer.page ?? (member === shown.member ? shown.page : "");
  if (member !== shown.member || page !== shown.page) replaceSheet(member, page);
  if (!member) linkRows();
  markValue();
}

function clickInSheet(event) {
  const link = event.target.closest("a[href]");
  const href = link?.getAttribute("href") ?? "";
  const target = href.startsWith("#") ? frame.contentDocument.getElementById(href.slice(1)) : null;
  const row = event.target.closest("[data-sheet]");
  const value = (target ?? event.target).closest("[data-name]");
  event.preventDefault();
  if (row) {
    go(`?${new URLSearchParams({ member: row.dataset.sheet })}`);
  } else if (value && frame.contentDocument.getSelection().isCollapsed) {
    const { member, case: inCase, name } = value.dataset;
    go(`?${new URLSearchParams({ member: shown.member, of: member, case: inCase, name })}`);
  } else if (target) {
    target.scrollIntoView();
  } else if (/^(https?|mailto):/.test(href)) {
    open(href, "_blank", "noreferrer");
  }
}

// The side panel

function markValue() {
  const query = address();
  const key = JSON.stringify([query.get("of"), query.get("case"), query.get("name")]);
  return values().filter((value) => value.classList.toggle("chosen", keyOf(value) === key))[0];
}

async function showDerivation() {
  $("panel").hidden = !address().has("name");
  const answer = !$("panel").hidden && (await ask("/derivation", address()));
  if (answer) put("derivation", answer.derivation);
}

const closePanel = () => $("panel").hidden || go(`?${new URLSearchParams({ member: address().get("member") })}`);

// All together

function show() {
  markMember();
  return Promise.all([showSheet(), showDerivation()]);
}

function go(search) {
  if (search !== location.search) history.pushState(null, "", search);
  $("derivation").scrollTop = 0;
  show();
}

function showStatus(state) {
  if (state.language !== document.documentElement.lang) location.reload();
  title = $("title").textContent = state.title;
  $("updated").textContent = state.updated;
  flag("busy", state.busy);
  flag("behind", state.behind);
  put("faults", state.faults);
  put("members", state.members);
  filterMembers();
  if (!address().has("member") && state.ready) {
    const first = [".failing", ".member", "a"].map((kind) => $("members").querySelector(kind)).find(Boolean);
    history.replaceState(null, "", first.href);
  }
}

async function follow() {
  for (let after = ""; ; ) {
    // A browser gives one server six connections, so a hidden tab must not hold one.
    if (document.hidden) await new Promise((done) => document.addEventListener("visibilitychange", done, { once: true }));
    const state = await ask("/state", new URLSearchParams({ after }));
    if (state && state.version !== after) {
      showStatus(state);
      if (address().has("member")) await show();
      if (!after) $("members").querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
    }
    after = state?.version ?? "";
    if (!state) await pause(500);
  }
}

function press(event) {
  const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const searching = event.target === $("search");
  if (event.key === "Escape" && !searching) closePanel();
  else if (event.key === "/" && !searching) $("search").focus();
  else if (event.isComposing) return;
  else if (event.key === "Enter" && searching) $("members").querySelector(".member:not([hidden])")?.click();
  else if (by && (searching || event.target.closest("#members"))) step(by);
  else return;
  event.preventDefault();
}

addEventListener("load", () => {
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='?']");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go(link.search);
  });
  document.addEventListener("input", filterMembers);
  document.addEventListener("keydown", press);
  document.addEventListener("visibilitychange", () => document.hidden && requests.get("/state")?.abort());
  frame.contentDocument.addEventListener("click", clickInSheet);
  frame.contentDocument.addEventListener("keydown", press);
  frame.contentWindow.addEventListener("resize", fitSheet);
  $("close").addEventListener("click", closePanel);
  addEventListener("popstate", show);
  fitSheet();
  follow();
});
