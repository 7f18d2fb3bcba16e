// The marking desk's keys. Without this, its buttons and links work as on any page.
"use strict";

const desk = () => document.getElementById("desk");
const SHORTCUT = /^(shift\+)?\d$|^[fkpcutw]$|^enter$|^arrow(left|right)$/;
const waitingKeys = []; // pressed while the last was being saved; each is meant for what that one leads to
const isOpen = new Map(); // the panels that the marker has opened or shut
let isBusy = false;

function nameOf(event) {
  const digit = event.code.match(/^(?:Digit|Numpad)(\d)$/)?.[1];
  if (digit) return event.shiftKey ? `shift+${digit}` : digit;
  return event.key.toLowerCase();
}

async function load(url, options) {
  isBusy = true;
  document.getElementById("whose").focus({ preventScroll: true }); // the box that had it is about to be replaced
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
  while (waitingKeys.length && !isBusy) replay(waitingKeys.shift());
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

function press(key) {
  const control = desk().querySelector(`[data-key="${CSS.escape(key)}"]`);
  if (!control?.matches("input, textarea")) return control?.click();
  control.focus();
  if (control.name === "typed") control.select();
}

// Do what a key would have done, had the page been there when it was pressed.
function replay(event) {
  const box = document.activeElement;
  if (event.link) load(event.link);
  else if (!box.matches("input, textarea")) press(nameOf(event));
  else if (event.key === "Enter") save(box);
  else if (event.key === "Escape") document.getElementById("whose").focus();
  else if (event.key === "Backspace") box.value = box.value.slice(0, -1);
  else if (event.key.length === 1) box.setRangeText(event.key, box.selectionStart, box.selectionEnd, "end");
}

function save(box) {
  const action = { comment: "comment", typed: "type", points: "points" }[box.name];
  desk().querySelector(`form.marking button[value=${action}]`).click();
}

addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  const key = nameOf(event);
  const { target } = event;
  if (isBusy && key !== "tab") {
    event.preventDefault();
    if (!event.repeat) waitingKeys.push(event);
  } else if (target.matches("input, textarea")) {
    if (key === "escape") document.getElementById("whose").focus();
    if (key === "enter" && target.matches("form.marking *") && !event.shiftKey) {
      event.preventDefault();
      save(target);
    }
  } else if (SHORTCUT.test(key) && !(key === "enter" && target.matches("a, button, summary"))) {
    event.preventDefault();
    if (!event.repeat) press(key); // a key that is held down must not mark the whole class
  }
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
  if (isBusy) waitingKeys.push({ link: link.href });
  else load(link.href);
});

addEventListener("toggle", ({ target }) => target.dataset.remember && isOpen.set(target.dataset.remember, target.open), true);

// A comment is saved as soon as the marker leaves its box, unless they are pressing a button that saves it anyway.
addEventListener("focusout", ({ target, relatedTarget }) => {
  const isChanged = target.name === "comment" && target.value.trim() !== target.defaultValue.trim();
  const staysInForm = target.form && relatedTarget?.form === target.form;
  if (isChanged && !isBusy && !staysInForm) {
    desk().querySelector("button[value=comment]").click();
  }
});
