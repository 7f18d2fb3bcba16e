// The progress bar of a job. Without this, its page reloads itself.
"use strict";

async function followJob(card) {
  const bar = card.querySelector("progress");
  for (;;) {
    await new Promise((resume) => setTimeout(resume, 400));
    const job = await fetch(`${location.pathname}?json`).then((reply) => reply.json()).catch(() => null);
    if (!job) continue;
    if (job.state !== "running") return location.replace(location.pathname);
    const stage = card.querySelector("#stage");
    if (stage.textContent !== job.stage) stage.textContent = job.stage;
    card.querySelector("#count").textContent = job.total ? `${job.done} of ${job.total}.` : "";
    if (job.total) Object.assign(bar, { max: job.total, value: job.done });
  }
}

document.querySelectorAll("[data-job]").forEach(followJob);
