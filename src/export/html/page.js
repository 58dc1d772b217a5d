// Shows one of the screens that dpstep wrote into this page. It computes no value.
"use strict";

const lesson = JSON.parse(document.getElementById("lesson").textContent);
const sections = [...document.querySelectorAll("section")];
const cellsOf = sections.map((section) => [...section.querySelectorAll("svg > g")]);
const buttons = [...document.querySelectorAll("nav button")];
/** The markup that each cell holds now, so that only what changes is drawn again. */
const drawn = new Map();

const state = {
  screen: lesson.opening,
  /** The screen whose working is shown in place of the current one's, after a click. */
  inspected: null,
  isHidden: false,
  speed: lesson.speed,
  /** Set while playing. */
  timer: null,
  /** The screens that PageDown has left since any other move, for PageUp to return to. */
  leftByClicks: [],
};

function markup(pieces) {
  return pieces.map((piece) => lesson.pieces[piece]).join("");
}

/** Moves a table's headings by as much as it has scrolled, and keeps cells from hiding under them. */
function pinHeadings(figure) {
  const toScreen = figure.querySelector("svg").getScreenCTM();
  const view = figure.getBoundingClientRect();
  const scale = toScreen.a;
  const sides = [
    { name: "rows", axis: "x", size: "width", edge: "left", hidden: view.left - toScreen.e },
    { name: "columns", axis: "y", size: "height", edge: "top", hidden: view.top - toScreen.f },
  ];
  for (const { name, axis, size, edge, hidden } of sides) {
    const headings = figure.querySelector(`.${name}`);
    if (headings && scale > 0) {
      headings.setAttribute(axis, Math.max(0, hidden / scale));
      headings.classList.toggle("pinned", hidden > 0);
      const extent = headings.firstElementChild.getAttribute(size) * scale;
      figure.style.setProperty(`scroll-padding-${edge}`, `${extent}px`);
    }
  }
}

function drawTable(screen, content) {
  const table = lesson.tables[screen.section];
  const step = state.inspected === null ? screen.step : Math.min(screen.step, table.full);
  const marks = new Map(content.marks);
  sections[screen.section].querySelector("figure .window")?.setAttribute("viewBox", content.view);
  cellsOf[screen.section].forEach((cell, place) => {
    const [, usual] = table.changes[place].findLast(([from]) => from <= step);
    const look = markup([table.target, ...(marks.get(place) ?? usual)]);
    if (drawn.get(cell) !== look) {
      drawn.set(cell, look);
      cell.innerHTML = look;
    }
  });
  const figure = sections[screen.section].querySelector("figure");
  pinHeadings(figure);
  cellsOf[screen.section][content.centre].scrollIntoView({ block: "nearest", inline: "nearest" });
  pinHeadings(figure);
}

function draw() {
  const screen = lesson.screens[state.screen];
  const working = lesson.screens[state.inspected ?? state.screen];
  const content = (state.isHidden && working.hidden) || working.shown;
  const section = sections[screen.section];
  for (const other of sections) {
    other.hidden = other !== section;
  }
  section.classList.toggle("tableless", screen.step === null);
  const status = state.inspected === null ? screen.status : lesson.inspecting;
  section.querySelector(".status").textContent = status;
  section.querySelector(".panel").innerHTML = markup(content.panel);
  section.querySelector(".note").innerHTML = markup(content.note);
  if (screen.step !== null) {
    drawTable(screen, content);
  }
  const spoken = document.getElementById("spoken");
  spoken.innerHTML = `<p>${content.spoken}</p>${markup(content.note)}`;
  spoken.prepend(status);
  const switches = { play: state.timer !== null, hide: state.isHidden };
  for (const button of buttons.filter((button) => button.dataset.action in switches)) {
    button.setAttribute("aria-pressed", switches[button.dataset.action]);
  }
}

function keepAddress() {
  try {
    history.replaceState(null, "", `#${lesson.screens[state.screen].address}`);
  } catch {
    // A browser refuses this when it is asked too often. The next step tries again.
  }
}

function pause() {
  clearTimeout(state.timer);
  state.timer = null;
}

function goTo(screen) {
  pause();
  state.leftByClicks = [];
  state.screen = screen;
  state.inspected = null;
}

function target(move) {
  return lesson.screens[state.screen].targets[lesson.moves.indexOf(move)];
}

function playStep() {
  goTo(target("next"));
  if (!lesson.screens[state.screen].stop) {
    state.timer = setTimeout(() => {
      playStep();
      draw();
    }, lesson.speeds[state.speed]);
  } else {
    keepAddress();
  }
}

function turnPage(action) {
  const { leftByClicks, screen } = state;
  goTo((action === "previous-page" ? leftByClicks.pop() : null) ?? target(action));
  state.leftByClicks = leftByClicks;
  if (action === "next-page" && state.screen !== screen) {
    leftByClicks.push(screen);
  }
}

function act(action) {
  if (action.endsWith("-page")) {
    turnPage(action);
  } else if (lesson.moves.includes(action)) {
    goTo(target(action));
  } else if (action === "play" && state.timer === null) {
    playStep();
  } else if (action === "play" || action === "close") {
    goTo(state.screen);
  } else if (action === "hide") {
    state.isHidden = !state.isHidden;
  } else {
    const speed = state.speed + (action === "faster" ? 1 : -1);
    state.speed = speed in lesson.speeds ? speed : state.speed;
  }
  draw();
  keepAddress();
}

function inspect(place) {
  const screen = lesson.screens[state.screen];
  const working = lesson.tables[screen.section].workings[place];
  if (working !== null && lesson.screens[working].step <= screen.step) {
    pause();
    state.inspected = state.inspected === working ? null : working;
    draw();
  }
}

function onKey(event) {
  const isAltGr = event.getModifierState("AltGraph");
  if (event.metaKey || ((event.ctrlKey || event.altKey) && !isAltGr)) {
    return;
  }
  const action = lesson.keys[event.key === "Tab" && event.shiftKey ? "Shift+Tab" : event.key];
  const button = event.target.closest("button, a");
  // Past the last phase, and among the controls, Tab moves the focus as it does on any page.
  const movesFocus = event.key === "Tab" && (button || target(action) === state.screen);
  if (!action || movesFocus || (button && event.key === " ")) {
    return;
  }
  event.preventDefault();
  button?.blur();
  act(action);
}

function followAddress() {
  const address = location.hash.slice(1);
  const named = [address, `example=1&${address}`];
  const exact = lesson.screens.findIndex((screen) => named.includes(screen.address));
  const first = lesson.screens.findIndex((screen) => screen.address.startsWith(`${address}&`));
  // A step past the last one leads to the end of its example.
  const example = address.match(/^example=\d+&/)?.[0] ?? "example=1&";
  const isOfExample = (screen) => address.includes("step=") && screen.address.startsWith(example);
  const last = lesson.screens.findLastIndex(isOfExample);
  goTo([exact, first, last].find((screen) => screen >= 0) ?? lesson.opening);
  draw();
}

for (const button of buttons) {
  button.addEventListener("click", (event) => {
    // After a click by mouse or finger, the keys go on stepping.
    if (event.detail > 0) {
      button.blur();
    }
    act(button.dataset.action);
  });
}
for (const cells of cellsOf) {
  cells.forEach((cell, place) => {
    cell.addEventListener("click", () => inspect(place));
  });
}
for (const figure of document.querySelectorAll("figure:has(svg)")) {
  figure.addEventListener("scroll", () => pinHeadings(figure));
}
document.addEventListener("keydown", onKey);
window.addEventListener("hashchange", followAddress);
document.body.classList.add("stepping");
document.querySelector("nav").hidden = false;
followAddress();
