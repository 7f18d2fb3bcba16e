// The marking desk's keys. Without this, its buttons and links work as on any page.
"use strict";

const desk = () => document.getElementById("desk");
const waitingKeys = []; // pressed while the last was being saved; each is meant for what that one leads to
const isOpen = new Map(); // the panels that the marker has opened or shut
const OPENS_A_BOX = /^[pct]$/;
let typedAhead = "";
let isBusy = false;

function nameOf(event) {
  const digit = event.code.match(/^(?:Digit|Numpad)(\d)$/)?.[1];
  if (digit) return event.shiftKey ? `shift+${digit}` : digit;
  return event.key.toLowerCase();
}

async function load(url, options) {
  isBusy = true;
  try {
    const reply = await fetch(url, options);
    const page = new DOMParser().parseFromString(await reply.text(), "text/html");
    if (page.getElementById("desk")) show(page, reply);
    else if (reply.ok) return location.assign(reply.url);
    else warn(page.querySelector("main")?.textContent ?? "");
  } catch {
    warn("The server cannot be reached.");
  }
  isBusy = false;
  while (waitingKeys.length && !isBusy) press(waitingKeys.shift());
}

function show(page, reply) {
  desk().replaceWith(page.getElementById("desk"));
  if (reply.ok) history.replaceState(null, "", reply.url);
  else waitingKeys.length = 0;
  for (const panel of desk().querySelectorAll("[data-remember]")) {
    panel.open = isOpen.get(panel.dataset.remember) ?? panel.open;
  }
  for (const time of desk().querySelectorAll("time")) {
    time.textContent = new Date(time.dateTime).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  }
  document.getElementById("whose").focus({ preventScroll: true });
  document.getElementById("said").textContent = document.getElementById("standing").firstChild.textContent;
}

function warn(why) {
  waitingKeys.length = 0;
  const warning = Object.assign(document.createElement("p"), { className: "verdict incorrect fault", role: "alert" });
  warning.textContent = `This may not have been saved. ${why.trim().replace(/\s+/g, " ")}`;
  desk().querySelector(".fault")?.remove();
  desk().querySelector(".desk").before(warning);
}

// Typing that is meant for a box that is not there yet must not be taken for marks, nor lose its start.
function ignore(event) {
  event.preventDefault();
  if (event.key.length === 1) typedAhead += event.key;
}

function press(key) {
  const control = desk().querySelector(`[data-key="${CSS.escape(key)}"]`);
  if (control?.matches("input, textarea")) {
    control.focus();
    if (control.name === "typed") control.select();
    if (typedAhead) control.setRangeText(typedAhead, control.selectionStart, control.selectionEnd, "end");
  } else control?.click();
  if (OPENS_A_BOX.test(key)) typedAhead = "";
}

addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  const key = nameOf(event);
  const { target } = event;
  if (target.matches("input, textarea")) {
    if (key === "escape") document.getElementById("whose").focus();
    if (key === "enter" && target.name === "comment" && !event.shiftKey) {
      event.preventDefault();
      desk().querySelector("button[value=comment]").click();
    }
    return;
  }
  const isItsOwn = key === "enter" && target.matches("a, button, summary");
  if (isBusy && waitingKeys.some((waiting) => OPENS_A_BOX.test(waiting))) return ignore(event);
  if (isItsOwn || !/^(shift\+)?\d$|^[fkpcutw]$|^enter$|^arrow(left|right)$/.test(key)) return;
  event.preventDefault();
  if (event.repeat) return; // a key that is held down must not mark the whole class
  if (isBusy) waitingKeys.push(key);
  else press(key);
});

addEventListener("submit", (event) => {
  if (!desk().contains(event.target)) return;
  event.preventDefault();
  if (isBusy) return;
  const body = new URLSearchParams(new FormData(event.target, event.submitter));
  load(event.target.getAttribute("action"), { method: "POST", body });
});

addEventListener("click", (event) => {
  const link = event.target.closest("#desk a[data-key]");
  if (!link) return;
  event.preventDefault();
  if (!isBusy) load(link.href);
});

addEventListener("toggle", ({ target }) => target.dataset.remember && isOpen.set(target.dataset.remember, target.open), true);

// A comment is saved as soon as the marker leaves its box, unless they are pressing a button that saves it anyway.
addEventListener("focusout", ({ target, relatedTarget }) => {
  const isChanged = target.name === "comment" && target.value.trim() !== target.defaultValue.trim();
  if (isChanged && !isBusy && !relatedTarget?.closest("form.marking")?.contains(relatedTarget)) {
    desk().querySelector("button[value=comment]").click();
  }
});
