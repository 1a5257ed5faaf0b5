
const ZOOM_STEP = 1.4;
const DEEPEST_ZOOM = 24;
const PAN_STEP = 60; // pixels for an arrow key

/** A sheet in its frame, which zooms and pans by mouse, touch and keyboard. */
class DrawingView {
  zoom = 1;
  /** The point of the sheet in the middle of the frame, in shares of its width and height. */
  middle = [0.5, 0.5];
  pointers = new Map();

  constructor(frame) {
    this.frame = frame;
    this.image = frame.querySelector("img");
    this.image.addEventListener("load", () => this.place());
    new ResizeObserver(() => this.place()).observe(frame);
    frame.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
    frame.addEventListener("dblclick", (event) => this.zoomBy(2, event));
    frame.addEventListener("keydown", (event) => this.key(event));
    frame.addEventListener("pointerdown", (event) => {
      frame.setPointerCapture(event.pointerId);
      this.pointers.set(event.pointerId, event);
    });
    frame.addEventListener("pointermove", (event) => this.drag(event));
    for (const end of ["pointerup", "pointercancel"]) frame.addEventListener(end, (event) => this.pointers.delete(event.pointerId));
  }

  fit() {
    this.zoom = 1;
    this.place();
  }

  /** The point under `at` stays where it is. Without one, the middle does. */
  zoomBy(factor, at) {
    const { left, top, width, height } = this.frame.getBoundingClientRect();
    const [across, down] = at ? [at.clientX - left - width / 2, at.clientY - top - height / 2] : [0, 0];
    const before = this.zoom;
    this.zoom = Math.min(Math.max(this.zoom * factor, 1), DEEPEST_ZOOM);
    const growth = this.zoom / before - 1;
    this.pan(-across * growth, -down * growth);
  }

  /** Move the sheet by some pixels. */
  pan(...moves) {
    const size = this.size();
    this.middle = this.middle.map((share, i) => share - moves[i] / size[i]);
    this.place();
  }

  size() {
    const { naturalWidth, naturalHeight } = this.image;
    const scale = this.zoom * Math.min(this.frame.clientWidth / naturalWidth, this.frame.clientHeight / naturalHeight);
    return [scale * naturalWidth, scale * naturalHeight];
  }

  place() {
    const room = [this.frame.clientWidth, this.frame.clientHeight];
    const size = this.size();
    if (!(size[0] > 0)) {
      this.middle = [0.5, 0.5];
      return;
    }
    this.middle = this.middle.map((share, i) => {
      const margin = Math.min(room[i] / size[i] / 2, 0.5);
      return Math.min(Math.max(share, margin), 1 - margin);
    });
    const [left, top] = room.map((length, i) => `${length / 2 - this.middle[i] * size[i]}px`);
    Object.assign(this.image.style, { left, top, width: `${size[0]}px`, height: `${size[1]}px` });
  }

  wheel(event) {
    event.preventDefault();
    const notches = event.deltaY / (event.deltaMode ? 3 : 100);
    this.zoomBy(ZOOM_STEP ** -Math.max(-2, Math.min(notches, 2)), event);
  }

  drag(event) {
    const last = this.pointers.get(event.pointerId);
    if (!last) return;
    const other = [...this.pointers.values()].find((each) => each !== last);
    this.pointers.set(event.pointerId, event);
    if (other) {
      const from = (finger) => Math.hypot(finger.clientX - other.clientX, finger.clientY - other.clientY) || 1;
      this.zoomBy(from(event) / from(last), other);
    } else {
      this.pan(event.clientX - last.clientX, event.clientY - last.clientY);
    }
  }

  key(event) {
    const action = {
      "+": () => this.zoomBy(ZOOM_STEP),
      "=": () => this.zoomBy(ZOOM_STEP),
      "-": () => this.zoomBy(1 / ZOOM_STEP),
      0: () => this.fit(),
      ArrowLeft: () => this.pan(PAN_STEP, 0),
      ArrowRight: () => this.pan(-PAN_STEP, 0),
      ArrowUp: () => this.pan(0, PAN_STEP),
      ArrowDown: () => this.pan(0, -PAN_STEP),
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }
}
