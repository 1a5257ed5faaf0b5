
const MOST_STEPS = 14; // that are shown behind one check or value

/** An element with children. A string among them stays text. */
function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(Boolean));
  return made;
}

const mathematics = (markup, className = "") => element(className ? "div" : "bdi", { className, innerHTML: `<math>${markup}</math>` });
const addressOf = (kind, id) => `#${kind}=${encodeURIComponent(id)}`;

/** The calculation, one question at a time: a check, a value, a section or a search. The data is that of working.py. */
class WorkingView {
  found = { value: new Map(), check: new Map() };

  constructor(holder, { sections }, words, hasSheet) {
    Object.assign(this, { holder, sections, words, hasSheet });
    for (const section of sections) {
      for (const entry of section.entries) {
        entry.section = section;
        this.found[entry.kind]?.set(entry.id, entry);
      }
    }
  }

  /** `kind` is "check", "value", "section" or "search". Anything else, or an unknown id, shows the contents. */
  show(kind, id, withTables = false) {
    const entry = this.found[kind]?.get?.(id);
    const section = kind === "section" && this.sections.find((each) => String(each.number) === id);
    let parts;
    if (entry) parts = this.explained(entry);
    else if (section) parts = [this.heading(section), this.ways(section, false), ...section.entries.map((each) => this.row(each))];
    else if (kind === "search" && id.trim()) parts = this.searched(id);
    else parts = this.contents(withTables);
    this.holder.replaceChildren(...parts);
    this.holder.scrollTop = 0;
  }

  contents(withTables) {
    const tables = withTables ? this.sections.flatMap((section) => section.entries.filter((entry) => entry.kind === "table")) : [];
    const line = (section) => element("li", {}, element("a", { href: addressOf("section", section.number) }, `${section.number}\u2002${section.title}`));
    return [...tables.map((table) => this.row(table)), element("h2", {}, this.words.contents), element("ol", {}, ...this.sections.map(line))];
  }

  searched(text) {
    const entries = [...this.found.check.values(), ...this.found.value.values()].filter((entry) => matches(`${entry.title} ${entry.id}`, text));
    return entries.length ? entries.slice(0, 100).map((entry) => this.row(entry)) : [element("p", {}, this.words.nothingFound)];
  }

  explained(entry) {
    const parts = [element("h2", {}, entry.title), this.row(entry, true), this.ways(entry.section, true)];
    const block = (title, entries) => entries.length && parts.push(element("h3", {}, title), ...entries.map((each) => this.row(each)));
    const { steps, complete } = this.behind(entry.kind === "check" ? [entry.actual] : entry.inputs?.map((input) => input.from) ?? []);
    block(this.words.working, steps.length || entry.kind === "value" ? steps : this.justBefore(entry));
    if (!complete) parts.push(element("p", {}, this.words.further));
    if (entry.kind === "check") block(this.words.limit, this.behind([entry.limit]).steps.filter((step) => !steps.includes(step)));
    else block(this.words.leadsTo, this.usersOf(entry.id));
    return parts;
  }

  /** Some values and those that went into them, the nearest first. */
  behind(ids) {
    const steps = new Set(ids.map((id) => this.found.value.get(id)).filter(Boolean));
    // A set also visits what is added to it on the way.
    for (const step of steps) {
      for (const input of step.inputs ?? []) if (input.from) steps.add(this.found.value.get(input.from));
    }
    return { steps: [...steps].slice(0, MOST_STEPS), complete: steps.size <= MOST_STEPS };
  }

  /** For a check of something that is no value of its own: what its section works out since the check before. */
  justBefore(check) {
    const entries = check.section.entries.slice(0, check.section.entries.indexOf(check));
    while (entries.at(-1)?.kind === "check") entries.pop();
    return entries.slice(entries.findLastIndex((entry) => entry.kind === "check") + 1).slice(-MOST_STEPS);
  }

  usersOf(id) {
    const values = [...this.found.value.values()].filter((value) => value.inputs?.some((input) => input.from === id));
    const checks = [...this.found.check.values()].filter((check) => check.actual === id || check.limit === id);
    return [...checks, ...values].slice(0, MOST_STEPS);
  }

  heading(section) {
    return element("h2", {}, `${section.number}\u2002${section.title}`);
  }

  ways(section, toSection) {
    return element(
      "nav", {},
      toSection && element("a", { href: addressOf("section", section.number) }, `${this.words.wholeSection}: ${section.number} ${section.title}`),
      this.hasSheet && element("a", { href: `calculation.pdf#nameddest=section-${section.number}`, target: "_blank" }, this.words.onTheSheet),
      element("a", { href: "#contents" }, this.words.contents),
    );
  }

  link(kind, id) {
    return element("a", { href: addressOf(kind, id) }, this.found[kind].get(id).title);
  }

  /** The row of the entry that is asked about is `inFocus`, and does not link to itself. */
  row(entry, inFocus = false) {
    if (entry.kind === "note") return element("p", {}, entry.text);
    if (entry.kind === "table") return this.table(entry);
    if (entry.kind === "figure") return element("div", {}, element("h3", {}, entry.title), element("div", { innerHTML: entry.svgMarkup }));
    const title = inFocus ? element("code", {}, entry.id) : this.link(entry.kind, entry.id);
    if (entry.kind === "check") {
      const cure = entry.passed ? inFocus && entry.cure && element("small", {}, `${this.words.ifItFails} ${entry.cure}`) : element("p", {}, entry.cure);
      const line = element("div", {}, title, element("strong", {}, `${entry.comparison}\u2003${entry.utilisation}`));
      return element("div", { className: `entry ${entry.passed ? "passed" : "failed"}` }, line, cure);
    }
    const sign = entry.symbolMarkup && `${entry.symbolMarkup}<mo>=</mo>`;
    const result = element("strong", {}, sign && mathematics(sign), ` ${entry.result}`);
    return element(
      "div", { className: "entry" },
      element("div", {}, element("span", {}, title, element("small", {}, entry.source)), result),
      entry.formulaMarkup && mathematics(sign + entry.formulaMarkup, "wide"),
      entry.inputs && element("ul", {}, ...entry.inputs.map((input) => this.input(input))),
    );
  }

  input({ symbolMarkup, number, from, like }) {
    const source = from ?? like;
    const lead = element("span", {}, from ? "← " : `${this.words.like} `);
    return element("li", {}, mathematics(symbolMarkup), ` = ${number} `, source && lead, source && this.link("value", source));
  }

  table({ title, columns, numeric, rows }) {
    const line = (tag, cells) => element("tr", {}, ...cells.map((cell, i) => element(tag, { className: numeric[i] ? "number" : "" }, cell)));
    const table = element("table", {}, line("th", columns), ...rows.map((cells) => line("td", cells)));
    return element("div", {}, element("h3", {}, title), element("div", { className: "wide" }, table));
  }
}

/** Whether a text holds every word of a search. */
function matches(text, search) {
  return search.toLowerCase().split(/\s+/).every((word) => text.toLowerCase().includes(word));
}
