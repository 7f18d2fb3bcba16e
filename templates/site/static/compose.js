// Every form works without this. It adds the live preview, line numbers, and a warning before typing is lost.
"use strict";

function guardTyping(form) {
  let isUnsaved = form.dataset.guard === "unsaved";
  form.addEventListener("input", ({ target }) => {
    if (target.name !== "seed" && !target.closest("[data-enter]")) isUnsaved = true;
  });
  form.addEventListener("submit", (event) => {
    if (!event.defaultPrevented) isUnsaved = false;
  });
  addEventListener("beforeunload", (event) => {
    if (isUnsaved) event.preventDefault();
  });
}

// Enter presses the button of its own section, and not the first of the form.
function pressOnEnter(section) {
  section.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches("input")) return;
    event.preventDefault();
    section.querySelector("button").click();
  });
}

function numberLines(source) {
  const text = source.querySelector("textarea");
  const gutter = source.querySelector(".gutter");
  function count() {
    const lines = text.value.split("\n").length;
    while (gutter.children.length > lines) gutter.lastChild.remove();
    while (gutter.children.length < lines) {
      gutter.append(Object.assign(document.createElement("div"), { textContent: gutter.children.length + 1 }));
    }
  }
  text.addEventListener("input", count);
  text.addEventListener("scroll", () => (gutter.scrollTop = text.scrollTop));
  gutter.hidden = false;
  count();
}

function goToLine(text, line) {
  const lines = text.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((length, each) => length + each.length + 1, 0);
  text.focus();
  text.setSelectionRange(start, start);
  text.scrollTop = (line - 5) * parseFloat(getComputedStyle(text).lineHeight);
}

function markFaults(form) {
  const numbers = form.querySelector(".gutter").children;
  for (const number of numbers) number.className = "";
  for (const label of form.querySelectorAll("[data-line]")) {
    const line = Number(label.dataset.line);
    numbers[line - 1]?.classList.add("at-fault");
    const button = Object.assign(document.createElement("button"), { type: "button", className: "quiet" });
    button.textContent = label.textContent;
    button.addEventListener("click", () => goToLine(form.elements.text, line));
    label.replaceWith(button);
  }
}

function previewLive(form) {
  const progress = form.querySelector("#progress");
  let wanted = null;
  let isSending = false;
  let timer;

  function show(html) {
    const fresh = new DOMParser().parseFromString(html, "text/html");
    const remarks = fresh.querySelector("[data-remarks]");
    const preview = fresh.querySelector("[data-preview]");
    form.querySelector("[data-remarks]").replaceWith(remarks);
    if (preview.children.length) {
      form.querySelector("[data-preview]").replaceWith(preview);
      progress.textContent = "The text loads.";
    } else {
      progress.textContent = "The text does not load. Any preview below is of an earlier text.";
    }
    markFaults(form);
  }

  // One request at a time, so that an older preview never lands on a newer one.
  async function send(action) {
    clearTimeout(timer);
    wanted = action;
    if (isSending) return;
    isSending = true;
    while (wanted) {
      const body = new URLSearchParams(new FormData(form));
      body.set("action", wanted);
      body.set("piece", "1");
      if (wanted === "check") progress.textContent = "Checking every answer. This can take up to a minute…";
      wanted = null;
      try {
        const reply = await fetch(form.getAttribute("action"), { method: "POST", body });
        show(await reply.text());
      } catch {
        progress.textContent = "The server gave no preview. Keep this page open: your text is still here.";
      }
    }
    isSending = false;
  }

  form.addEventListener("input", () => {
    form.querySelector("[data-done]")?.classList.add("outdated");
    clearTimeout(timer);
    timer = setTimeout(send, 400, "preview");
  });
  form.addEventListener("submit", (event) => {
    const action = event.submitter.value;
    if (action === "save" || action === "discard") return;
    event.preventDefault();
    if (action === "next") form.elements.seed.stepUp();
    send(action === "check" ? "check" : "preview");
  });
  form.querySelector(".tools [value=preview]").hidden = true;
  markFaults(form);
}

document.querySelectorAll(".source").forEach(numberLines);
document.querySelectorAll("[data-editor]").forEach(previewLive);
document.querySelectorAll("[data-guard]").forEach(guardTyping);
document.querySelectorAll("[data-enter]").forEach(pressOnEnter);
