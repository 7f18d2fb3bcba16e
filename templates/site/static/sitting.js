// The clock on a student's paper. The server keeps the time, and hands in what was saved: this only shows it.
"use strict";

function clockText(seconds) {
  const twoDigits = (number) => String(number).padStart(2, "0");
  const minutes = Math.floor(seconds / 60);
  const start = minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${twoDigits(minutes % 60)}`;
  return `${start}:${twoDigits(seconds % 60)}`;
}

async function countDown(clock) {
  const end = Date.now() + 1000 * clock.dataset.seconds;
  const timer = clock.querySelector("[role=timer]");
  for (let left; (left = Math.ceil((end - Date.now()) / 1000)) > 0; await pause(250)) {
    timer.parentElement.hidden = left > 86400;
    timer.textContent = clockText(left);
    if (left === 300 || left === 60) clock.querySelector("[role=status]").textContent = `${left / 60} min left`;
  }
  timer.textContent = clockText(0);
  // The last key presses must reach the server first. It may also have given more time since.
  const form = document.querySelector("form[data-drafts]");
  form.inert = true;
  do await pause(300);
  while ("unsaved" in form.dataset);
  location.reload();
}

// A whole class waits for the same moment, so each page comes back a little apart.
async function reloadAfter(seconds) {
  const end = Date.now() + 1000 * seconds + 500 + 2000 * Math.random();
  while (Date.now() < end) await pause(250);
  location.reload();
}

all("[data-seconds]").forEach(countDown);
all("[data-wait]").forEach((element) => reloadAfter(Number(element.dataset.wait)));
all(".with-script").forEach((element) => (element.hidden = false));
