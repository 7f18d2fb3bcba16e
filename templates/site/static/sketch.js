// Drawing on a part's axes. The response is a list of strokes, each a list of [x, y], with x from 0 to 1 and y from -1 to 1.

const SVG = "http://www.w3.org/2000/svg";
const LEAST_MOVE = 0.005; // of the frame, for a new point
const MOST_POINTS = 2000; // a draft must fit in the 64 kB that a browser sends from a closing page
const ARROWS = { ArrowLeft: [-0.05, 0], ArrowRight: [0.05, 0], ArrowUp: [0, 0.1], ArrowDown: [0, -0.1] };
const FINE_STEP = 0.2; // with Shift

const within = (value, low, high) => Math.round(1000 * Math.min(high, Math.max(low, value))) / 1000;
const inFrame = (x, y) => [within(x, 0, 1), within(y, -1, 1)];
const isPoint = (point) => Array.isArray(point) && point.length === 2 && point.every(Number.isFinite);

// The strokes of a response. One in words has none.
function strokesOf(response) {
  try {
    const strokes = JSON.parse(response);
    return strokes.every((stroke) => stroke.every(isPoint)) ? strokes : [];
  } catch {
    return [];
  }
}

function placeInWords([x, y]) {
  const across = `${Math.round(100 * x)}% across`;
  if (y === 0) return `${across}, on the axis`;
  return `${across}, ${Math.round(100 * Math.abs(y))}% ${y > 0 ? "above" : "below"} the axis`;
}

class Pad {
  constructor(root) {
    this.area = root.querySelector(".pad");
    this.status = root.querySelector(".said");
    this.svg = this.area.querySelector("svg");
    const corners = [...this.svg.querySelector("polyline").points];
    [this.bottomLeft, , this.topRight] = corners;
    this.ink = this.addShape("path", "ink");
    this.cursor = this.addShape("circle", "pen");
    this.cursor.setAttribute("r", 4);

    this.earlier = []; // the responses that Undo goes back to
    this.pen = [0, 0]; // where the keyboard's pen is
    this.isPenDown = false;
    this.pointer = null; // the finger, pen or mouse that is drawing

    this.takeOver(root);
    this.load(this.field.value);
    root.querySelector("details").open = Boolean(this.words.value);
    this.listen(root);
  }

  addShape(tag, name) {
    const shape = document.createElementNS(SVG, tag);
    shape.classList.add(name);
    return this.svg.appendChild(shape);
  }

  // The form's own box goes out of sight, and a copy of it takes words only.
  takeOver(root) {
    this.field = root.querySelector("input.answer");
    this.words = this.field.cloneNode();
    this.words.removeAttribute("name");
    for (const name of ["id", "aria-label", "aria-describedby"]) this.field.removeAttribute(name);
    this.field.type = "hidden";
    this.field.after(this.words);
    this.area.hidden = root.querySelector(".with-pad").hidden = false;
    this.area.tabIndex = 0;
  }

  listen(root) {
    this.area.addEventListener("pointerdown", (event) => this.startStroke(event));
    this.area.addEventListener("pointermove", (event) => this.extendStroke(event));
    this.area.addEventListener("lostpointercapture", (event) => this.endStroke(event));
    this.area.addEventListener("keydown", (event) => this.press(event));
    root.querySelector(".undo").addEventListener("click", () => this.undo());
    root.querySelector(".clear").addEventListener("click", () => this.clear());
    this.words.addEventListener("input", (event) => {
      event.stopPropagation();
      this.useWords();
    });
  }

  // The response

  load(response) {
    this.strokes = strokesOf(response);
    this.words.value = this.strokes.length ? "" : response;
    this.isPenDown = false;
    this.show();
  }

  save(response) {
    this.field.value = response;
    this.field.dispatchEvent(new Event("input", { bubbles: true }));
  }

  saveStrokes() {
    this.earlier.push(this.field.value);
    this.words.value = "";
    this.save(JSON.stringify(this.strokes));
    this.show();
  }

  useWords() {
    if (this.strokes.length) {
      this.earlier.push(this.field.value);
      this.strokes = [];
      this.isPenDown = false;
      this.show();
      this.say("Your words replace the drawing. Undo brings it back.");
    }
    this.save(this.words.value);
  }

  undo() {
    let response = this.earlier.pop();
    if (response === undefined) {
      if (!this.strokes.length) return this.say("There is nothing to undo.");
      const kept = this.strokes.slice(0, -1); // drawn before the page was loaded
      response = kept.length ? JSON.stringify(kept) : "";
    }
    const wasPenDown = this.isPenDown && this.strokes.at(-1).length > 1;
    this.load(response);
    this.isPenDown = wasPenDown;
    this.save(response);
    this.say("Undone.");
  }

  clear() {
    this.earlier.push(this.field.value);
    this.load("");
    this.save("");
    this.say("Cleared.");
  }

  hasRoom() {
    if (this.strokes.flat().length < MOST_POINTS) return true;
    this.say("The drawing is full. Undo or clear some of it.");
    return false;
  }

  // What is seen and heard

  say(text) {
    this.status.textContent = text;
  }

  onPage([x, y]) {
    const { bottomLeft, topRight } = this;
    return [bottomLeft.x + x * (topRight.x - bottomLeft.x), bottomLeft.y + ((y + 1) / 2) * (topRight.y - bottomLeft.y)];
  }

  show() {
    // The first point is given twice, so that a lone point shows as a dot.
    const lines = this.strokes.map((stroke) => [...stroke.slice(0, 1), ...stroke].map((point) => this.onPage(point)).join("L"));
    this.ink.setAttribute("d", lines.filter(Boolean).map((line) => `M${line}`).join(""));
    const [x, y] = this.onPage(this.pen);
    this.cursor.setAttribute("cx", x);
    this.cursor.setAttribute("cy", y);
  }

  // A finger, a pen or a mouse

  pointAt(event) {
    const { bottomLeft, topRight } = this;
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(this.svg.getScreenCTM().inverse());
    const across = (at.x - bottomLeft.x) / (topRight.x - bottomLeft.x);
    const up = (at.y - bottomLeft.y) / (topRight.y - bottomLeft.y);
    return inFrame(across, 2 * up - 1);
  }

  startStroke(event) {
    if (this.pointer !== null || event.button !== 0 || !this.hasRoom()) return;
    this.pointer = event.pointerId;
    this.area.setPointerCapture(event.pointerId);
    this.isPenDown = false;
    this.strokes.push([this.pointAt(event)]);
    this.say("");
  }

  extendStroke(event) {
    if (event.pointerId !== this.pointer) return;
    const stroke = this.strokes.at(-1);
    const moves = event.getCoalescedEvents?.() ?? [];
    for (const move of moves.length ? moves : [event]) {
      const [x, y] = this.pointAt(move);
      const [lastX, lastY] = stroke.at(-1);
      if (Math.hypot(x - lastX, (y - lastY) / 2) >= LEAST_MOVE && this.hasRoom()) stroke.push([x, y]);
    }
    this.show();
  }

  endStroke(event) {
    if (event.pointerId !== this.pointer) return;
    this.pointer = null;
    const isTap = this.strokes.at(-1).length === 1;
    if (isTap) this.strokes.pop();
    else this.saveStrokes();
  }

  // The keyboard

  press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey || this.pointer !== null) return;
    if (event.key in ARROWS) this.movePen(ARROWS[event.key], event.shiftKey ? FINE_STEP : 1);
    else if (event.key === " " || event.key === "Enter") this.addPoint();
    else if (event.key === "Escape") this.liftPen();
    else if (event.key === "Backspace") this.undo();
    else return;
    event.preventDefault();
  }

  movePen([across, up], share) {
    const [x, y] = this.pen;
    this.pen = inFrame(x + share * across, y + share * up);
    this.show();
    this.say(placeInWords(this.pen));
  }

  addPoint() {
    if (!this.hasRoom()) return;
    if (!this.isPenDown) this.strokes.push([]);
    this.isPenDown = true;
    this.strokes.at(-1).push(this.pen);
    this.saveStrokes();
    this.say(`Point added ${placeInWords(this.pen)}.`);
  }

  liftPen() {
    this.isPenDown = false;
    this.say("Pen lifted.");
  }
}

document.querySelectorAll(".sketch:has(.pad)").forEach((root) => new Pad(root));
