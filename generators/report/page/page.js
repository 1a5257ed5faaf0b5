
const byId = (id) => document.getElementById(id);
const all = (selector) => [...document.querySelectorAll(selector)];
const design = JSON.parse(byId("design").textContent);
const choices = Object.fromEntries(all("[name=view]").map((choice) => [choice.value, choice]));
const drawing = new DrawingView(byId("drawing"));
const hidden = new Set();
const STEP_PAUSE = 700; // ms after a step of the order, and as long again for each 30 letters of its note
let viewer = null;
let working = null;
/** The row that is picked in one of the three lists, if any. */
let picked = null;
let playing = false;
let stepTimer = null;

/* The three views */

function showView(name) {
  choices[name].checked = true;
  for (const each of Object.keys(choices)) byId(each).hidden = byId(`${each}-tools`).hidden = each !== name;
  byId("picked").hidden = name === "working";
}

const shownExhibit = () => design.exhibits[picked?.dataset.id ?? design.whole];
const hasPictures = () => !choices.model.disabled || Object.values(design.exhibits).some((exhibit) => exhibit.sheets.length);

/** The model or the drawing, whichever the exhibit has, and of the two that which was shown before. */
function showPicture(preferred = choices.drawing.checked ? "drawing" : "model") {
  const exhibit = shownExhibit();
  const has = { model: !choices.model.disabled && (!picked?.dataset.id || exhibit.mesh), drawing: exhibit.sheets.length };
  const name = [preferred, "model", "drawing"].find((each) => has[each]);
  if (name) showView(name);
  else if (!choices.working.checked) showView("working");
  // The address names a place in the calculation only while that is shown, so that Back returns to it.
  if (name && location.hash) history.pushState(null, "", location.pathname + location.search);
}

async function showSheet() {
  const current = () => shownExhibit().sheets[byId("sheet").selectedIndex];
  const sheet = current();
  drawing.image.hidden = byId("preview").hidden = !sheet;
  drawing.fit();
  if (!sheet) return;
  // An image cannot use the page's font, so it gets a copy.
  const text = new TextDecoder().decode(await unpacked(sheet));
  const svg = new Blob([text.replace("</svg>", `<style>${byId("font").textContent}</style></svg>`)], { type: "image/svg+xml" });
  if (sheet !== current()) return;
  URL.revokeObjectURL(drawing.image.src);
  drawing.image.src = byId("preview").src = URL.createObjectURL(svg);
}

function followAddress() {
  const [kind, id = ""] = location.hash.slice(1).split("=");
  for (const link of all("#review tr a")) link.closest("tr").classList.toggle("picked", link.hash === location.hash);
  if (!kind && hasPictures()) {
    if (choices.working.checked) showPicture();
    return;
  }
  let plain = "";
  try {
    plain = decodeURIComponent(id);
  } catch {
    // An address that was mistyped shows the contents.
  }
  working.show(kind, plain, !hasPictures());
  showView("working");
  if (document.activeElement === document.body) byId("working").focus({ preventScroll: true });
}

/* Picking a part, a step or a chain */

function pick(row) {
  const before = shownExhibit();
  clearTimeout(stepTimer);
  if (!row?.dataset.step) play(false);
  picked?.classList.remove("picked");
  picked = row;
  picked?.classList.add("picked");
  if (row) {
    // On a narrow screen the lists share one place, and a click on the model does not take it from the checks.
    if (innerWidth >= 1000 || document.body.dataset.list !== "review") showList(row.closest("aside").id);
    makeCurrent(row);
    reveal(row);
  }
  const exhibit = shownExhibit();
  describe(exhibit);
  if (exhibit !== before || !byId("sheet").length) {
    byId("sheet").replaceChildren(...exhibit.sheets.map((_, i) => new Option(`${i + 1} / ${exhibit.sheets.length}`)));
    byId("sheet").parentElement.hidden = exhibit.sheets.length < 2;
    choices.drawing.disabled = !exhibit.sheets.length;
    showSheet();
  }
  if (row || !choices.working.checked) showPicture(row && !row.dataset.id ? "model" : undefined);
  steer();
}

function describe(exhibit) {
  const chain = design.chains[picked?.dataset.chain];
  const ofRow = picked && !picked.dataset.id;
  byId("picked-title").textContent = ofRow ? `${picked.cells[0].textContent}.\u2002${picked.querySelector("span").textContent}` : exhibit.caption[0];
  const facts = chain ? chain.links : ofRow ? [picked.querySelector("small").textContent] : exhibit.caption.slice(1);
  byId("picked-facts").textContent = facts.join(" · ");
  const files = ofRow ? [] : exhibit.files.map((path) => element("a", { href: encodeURI(path), download: "" }, path));
  byId("picked-files").replaceChildren(...(chain ? [element("a", { href: addressOf("check", chain.id) }, design.words.working)] : files));
}

/** Scroll a row into its own list, and never the window. */
function reveal(row) {
  const list = row.closest("aside");
  const top = (list.querySelector(".tools") ?? list).getBoundingClientRect()[list.querySelector(".tools") ? "bottom" : "top"];
  const box = row.getBoundingClientRect();
  list.scrollTop += Math.min(box.top - top, 0) || Math.max(box.bottom - list.getBoundingClientRect().bottom, 0);
}

function showList(name) {
  document.body.dataset.list = name;
  const pressed = name === "review" && innerWidth >= 1000 ? "parts" : name;
  for (const tab of all("#tabs button")) tab.setAttribute("aria-pressed", tab.dataset.list === pressed);
  if (picked?.closest("aside").id === name) reveal(picked);
}

/** One row of a list takes the Tab key, and the arrows lead to the rest. */
function makeCurrent(row) {
  for (const each of row.closest("table").rows) each.tabIndex = each === row ? 0 : -1;
}

function listKey(event, list) {
  const rows = [...list.querySelectorAll("tr:not([hidden])")];
  const row = event.target.closest("tr");
  const at = rows.indexOf(row);
  const next = { ArrowDown: at + 1, ArrowUp: at - 1, ...(row && { Home: 0, End: rows.length - 1, PageDown: at + 10, PageUp: at - 10 }) }[event.key];
  if (next !== undefined && rows.length) {
    const target = rows[Math.min(Math.max(next, 0), rows.length - 1)];
    pick(target);
    target.focus({ preventScroll: true });
  } else if (event.key === "Enter" && event.target.type === "search" && rows.length) {
    pick(rows[0]);
  } else if ((event.key === "Enter" || event.key === " ") && event.target === row) {
    pick(row === picked ? null : row);
  } else {
    return;
  }
  event.preventDefault();
}

function filter(search) {
  const rows = [...search.closest("aside, details").querySelectorAll("tr")];
  for (const row of rows) row.hidden = !matches([...row.querySelectorAll("a, span, small")].map((each) => each.textContent).join(" ") + (row.dataset.id ?? ""), search.value);
  const first = rows.find((row) => !row.hidden);
  if (first?.dataset.id) makeCurrent(first);
}

/* The model */

/** What stands at a step of the order, and what it brings. */
function stageOf(number) {
  const built = new Map();
  for (const [i, { instances, units, into, path }] of design.steps.entries()) {
    const moving = [...instances, ...units.flatMap((unit) => built.get(unit) ?? [])];
    const standing = built.get(into) ?? [];
    if (i === number) return { number, standing, moving, path };
    built.set(into, [...standing, ...moving]);
  }
  return null;
}

function steer() {
  if (!viewer) return;
  const number = (id) => byId(id).valueAsNumber;
  const { id, step, chain } = picked?.dataset ?? {};
  const stage = step ? stageOf(Number(step)) : null;
  const setting = (!stage && !chain && design.settings[byId("setting").value]) || null;
  const ofPart = design.placements.filter((placement) => placement.part === id).map((placement) => placement.name);
  viewer.state = {
    lit: stage?.moving ?? design.chains[chain]?.instances ?? (id ? ofPart : (setting?.engaged ?? [])),
    axis: byId("axis").value === "" ? null : Number(byId("axis").value),
    only: byId("only").checked, flip: byId("flip").checked, cut: number("cut"), explode: number("explode"), speed: number("speed"),
    hidden, stage, setting,
  };
  viewer.update();
}

function hide(id, hiding) {
  hidden[hiding ? "add" : "delete"](id);
  for (const row of all("#parts tr:has(input)")) row.querySelector("input").checked = !hidden.has(row.dataset.id);
  byId("show-all").disabled = !hidden.size;
  steer();
}

function play(on) {
  playing = on;
  byId("play").textContent = on ? design.words.pause : design.words.play;
}

function stepBy(change) {
  const rows = all("#order tr");
  const at = rows.indexOf(picked);
  const next = rows[at < 0 ? 0 : at + change];
  if (!next) return play(false);
  pick(next);
  const pause = STEP_PAUSE * (1 + next.querySelector("small").textContent.length / 30);
  if (playing) stepTimer = setTimeout(() => playing && stepBy(1), TRAVEL_TIME + pause);
}

async function startViewer() {
  let made;
  try {
    made = new Viewer(byId("model"), (id) => pick(all("#parts tr").find((row) => row.dataset.id === id) ?? null));
  } catch {
    byId("no-webgl").hidden = false;
    return;
  }
  await made.load(design.exhibits, design.placements, design.meshes);
  viewer = made;
  steer();
}

/** From disk, a link to a STEP or DXF file would show its text. So the page's own copy is saved. */
async function saveCopy(event) {
  const path = decodeURI(event.target.closest("a")?.getAttribute("href") ?? "");
  const copy = location.protocol === "file:" && all("script[data-path]").find((each) => each.dataset.path === path);
  if (!copy) return;
  event.preventDefault();
  const href = URL.createObjectURL(new Blob([await unpacked(copy.textContent)], { type: "application/octet-stream" }));
  element("a", { href, download: path.split("/").pop() }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

function listen() {
  for (const list of all(".list")) {
    const rows = [...list.querySelectorAll("tr")];
    document.querySelector(`#tabs [data-list=${list.id}]`).hidden = !rows.length;
    if (rows.length) makeCurrent(rows[0]);
    list.addEventListener("keydown", (event) => listKey(event, list));
    for (const row of rows) {
      row.addEventListener("click", (event) => (event.target.type === "checkbox" ? hide(row.dataset.id, !event.target.checked) : pick(row === picked ? null : row)));
    }
  }
  for (const tab of all("#tabs button")) tab.addEventListener("click", () => showList(tab.dataset.list));
  for (const search of all("aside [type=search]")) search.addEventListener("input", () => filter(search));
  for (const link of all("#review tr a")) link.closest("tr").addEventListener("click", (event) => event.target === link || link.click());
  document.querySelector("#chart button")?.addEventListener("click", (event) => {
    pick(all("#parts tr").find((row) => row.dataset.id === event.currentTarget.dataset.id) ?? null);
  });
  for (const [name, choice] of Object.entries(choices)) {
    choice.addEventListener("change", () => (name === "working" ? (location.hash = "contents") : showPicture(name)));
  }
  document.addEventListener("click", saveCopy);
  document.addEventListener("keydown", (event) => {
    if (event.target.type === "search" || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Escape") pick(null);
    if (event.key.toLowerCase() === "h" && picked?.querySelector("input")) hide(picked.dataset.id, !hidden.has(picked.dataset.id));
  });
  document.querySelector("form").addEventListener("submit", (event) => event.preventDefault());
  byId("show-all").addEventListener("click", () => {
    hidden.clear();
    hide(null, false);
  });
  byId("play").addEventListener("click", () => {
    play(!playing);
    clearTimeout(stepTimer);
    if (playing) stepBy(picked === all("#order tr").at(-1) ? 1 - design.steps.length : 1);
  });
  byId("previous").addEventListener("click", () => stepBy(-1));
  byId("next").addEventListener("click", () => stepBy(1));
  byId("cut").addEventListener("input", () => (byId("axis").value ||= "1"));
  byId("setting").addEventListener("input", () => pick(null));
  byId("model-tools").addEventListener("input", steer);
  for (const id of ["explode", "axis", "flip"]) byId(id).addEventListener("change", () => viewer?.fit());
  byId("refit").addEventListener("click", () => viewer?.fit());
  byId("sheet").addEventListener("change", showSheet);
  byId("preview").addEventListener("click", () => showPicture("drawing"));
  byId("zoom-in").addEventListener("click", () => drawing.zoomBy(ZOOM_STEP));
  byId("zoom-out").addEventListener("click", () => drawing.zoomBy(1 / ZOOM_STEP));
  byId("zoom-fit").addEventListener("click", () => drawing.fit());
  byId("find-value").addEventListener("input", (event) => {
    history.replaceState(null, "", addressOf("search", event.target.value));
    followAddress();
  });
  addEventListener("popstate", followAddress);
  addEventListener("beforeprint", () => all("details").forEach((each) => (each.open = true)));
}

async function start() {
  const calculation = JSON.parse(new TextDecoder().decode(await unpacked(design.working)));
  working = new WorkingView(byId("working"), calculation, design.words, design.hasSheet);
  listen();
  choices.model.disabled = !design.placements.length;
  byId("speed").disabled = !design.placements.some((placement) => placement.spin);
  byId("setting").append(...design.settings.map((setting, i) => new Option(setting.label, i)));
  byId("setting").parentElement.hidden = !design.settings.length;
  document.body.classList.toggle("no-lists", !all(".list tr").length);
  for (const box of all("#parts input[type=checkbox]")) Object.assign(box, { checked: true, hidden: choices.model.disabled });
  byId("show-all").hidden = choices.model.disabled;
  showList("review");
  const address = location.hash;
  history.replaceState(null, "", location.pathname + location.search);
  pick(design.exhibits[design.whole].files.length || !hasPictures() ? null : (all("#parts tr")[0] ?? null));
  if (address) history.replaceState(null, "", address);
  followAddress();
  if (!choices.model.disabled) await startViewer();
  document.body.dataset.ready = "yes";
}

addEventListener("DOMContentLoaded", start);
