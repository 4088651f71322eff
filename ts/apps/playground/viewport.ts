// The picture on the page. It is panned and zoomed at once, and tells its owner when it needs new curves.
import { ON_WHITE, type Palette } from "../../api/plot/svg-marks.js";
import { drawn, frameOn, type Picture, type Sheet } from "../../api/plot/svg.js";

import { select } from "d3-selection";
import { zoom, type D3ZoomEvent, type ZoomTransform, zoomIdentity } from "d3-zoom";

/** The height as a share of the width, and the most that it may be. */
const [ASPECT, MAX_HEIGHT] = [0.85, 520];
/** In pixels. A pointer that moves less has clicked. */
const CLICK_DISTANCE = 4;
/** Of the frame, for each press of an arrow key. */
const KEY_STEP = 0.1;
/** The ticks need a range of at least this share of its ends, and `plot` takes no larger numbers. */
const [LEAST_SHARE, MAX_COORDINATE] = [1e-7, 1e90];

/** style.css has the colours, for each theme. */
const THEME: Palette = {
  paper: "var(--card)",
  ink: "var(--soft)",
  border: "var(--edge)",
  axes: "var(--line)",
  field: "var(--field)",
  family: "var(--curve-0)",
  chosen: "var(--curve-1)",
  singular: "var(--curve-3)",
  components: ON_WHITE.components.map((_, k) => `var(--curve-${k})`),
};

const ARROWS: Partial<Record<string, Pair>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

/** For the horizontal axis and the vertical one. */
type Pair = readonly [number, number];

export interface ViewportListener {
  moved(window: readonly number[]): void;
  picked(point: Pair): void;
  reset(): void;
}

/** With no more digits than a pixel gives. */
function between(from: number, to: number, share: number, pixels: number): number {
  const decimals = Math.ceil(Math.log10(pixels / (to - from)));
  return Number((from + share * (to - from)).toFixed(Math.min(100, Math.max(0, decimals))));
}

export class Viewport {
  private picture: Picture | undefined;
  private transform: ZoomTransform = zoomIdentity;
  /** Which axes the present gesture moves. */
  private axes = [true, true];
  private isMoving = false;
  private pendingFrame = 0;

  constructor(
    private readonly node: HTMLElement,
    private readonly listener: ViewportListener,
  ) {
    const gestures = zoom<HTMLElement, unknown>()
      .clickDistance(CLICK_DISTANCE)
      .on("start", ({ sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => this.begin(sourceEvent))
      .on("zoom", ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => this.follow(transform))
      .on("end", () => this.settle());
    // A double click would also pick a point, twice.
    select(node).call(gestures).on("dblclick.zoom", null);
    node.addEventListener("click", (event) => this.pickAt(this.sharesAt(event)));
    node.addEventListener("keydown", (event) => this.press(event));
    new ResizeObserver(() => this.renderSoon()).observe(node);
  }

  private get sheet(): Sheet {
    const width = this.node.clientWidth;
    return { width, height: Math.min(MAX_HEIGHT, Math.round(ASPECT * width)), palette: THEME, isFile: false };
  }

  /** The place of a pointer in the frame, from (0, 0) at the bottom left to (1, 1). */
  private sharesAt({ clientX, clientY }: MouseEvent | Touch): Pair {
    const { x, y } = this.node.getBoundingClientRect();
    const { left, top, width, height } = frameOn(this.sheet);
    return [(clientX - x - left) / width, 1 - (clientY - y - top) / height];
  }

  private render(): void {
    // The drawing escapes all text, and the page's policy runs no script from markup.
    if (this.picture && this.node.clientWidth > 0) this.node.innerHTML = drawn(this.picture, this.sheet).svg;
  }

  private renderSoon(): void {
    cancelAnimationFrame(this.pendingFrame);
    this.pendingFrame = requestAnimationFrame(() => this.render());
  }

  /** On each axis the new window starts at `offsets` and has the length `sizes`, both as shares of the old one. */
  private move(offsets: Pair, sizes: Pair): void {
    if (this.picture === undefined) return;
    const old = this.picture.window;
    const window = [0, 1].flatMap((axis) => {
      const [low, high] = old.slice(2 * axis);
      const range = [offsets[axis], offsets[axis] + sizes[axis]].map((share) => low + share * (high - low));
      const size = Math.max(1 / MAX_COORDINATE, ...range.map(Math.abs));
      return range[1] - range[0] > LEAST_SHARE * size && size < MAX_COORDINATE ? range : [low, high];
    });
    this.picture = { ...this.picture, window };
    this.isMoving = true;
    this.renderSoon();
  }

  /** A gesture that starts on the numbers of an axis moves only that axis. */
  private begin(event: MouseEvent | TouchEvent): void {
    const [across, up] = this.sharesAt("touches" in event ? event.touches[0] : event);
    this.axes = [across >= 0 || up < 0, up >= 0 || across < 0];
  }

  private follow(next: ZoomTransform): void {
    const { left, top, width, height } = frameOn(this.sheet);
    const [x, y] = this.transform.apply(next.invert([left, top + height]));
    const size = this.transform.k / next.k;
    const [hasX, hasY] = this.axes;
    this.transform = next;
    this.move(
      [hasX ? (x - left) / width : 0, hasY ? (top + height - y) / height : 0],
      [hasX ? size : 1, hasY ? size : 1],
    );
  }

  private settle(): void {
    if (this.picture === undefined || !this.isMoving) return;
    this.isMoving = false;
    const { window } = this.picture;
    // A link is shorter without the digits that no screen shows.
    this.listener.moved(window.map((_, k) => between(window[k & 2], window[(k & 2) + 1], k & 1, 1e4)));
  }

  private pickAt(shares: Pair): void {
    if (this.picture === undefined || shares.some((share) => share < 0 || share > 1)) return;
    const [x0, x1, y0, y1] = this.picture.window;
    const { width, height } = frameOn(this.sheet);
    this.listener.picked([between(x0, x1, shares[0], width / 2), between(y0, y1, shares[1], height / 2)]);
  }

  private press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { key, shiftKey } = event;
    const arrow = ARROWS[key];
    if (arrow && shiftKey) this.magnify([2 ** arrow[0], 2 ** arrow[1]]);
    else if (arrow) this.move([KEY_STEP * arrow[0], KEY_STEP * arrow[1]], [1, 1]);
    else if (key === "+" || key === "=") this.magnify([2, 2]);
    else if (key === "-") this.magnify([1 / 2, 1 / 2]);
    else if (key === "0") this.listener.reset();
    else if (key === "Enter") this.pickAt([1 / 2, 1 / 2]);
    else return;
    event.preventDefault();
    this.settle();
  }

  /** About the middle. */
  magnify([across, up]: Pair): void {
    this.move([(1 - 1 / across) / 2, (1 - 1 / up) / 2], [1 / across, 1 / up]);
    this.settle();
  }

  /** A gesture in progress keeps its window. */
  show(picture: Picture | undefined): void {
    this.picture = picture && this.picture && this.isMoving ? { ...picture, window: this.picture.window } : picture;
    this.node.hidden = picture === undefined;
    this.render();
  }
}
