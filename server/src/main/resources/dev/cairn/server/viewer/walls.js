// The walls that a user has painted on a grid, with their history.
import { latLngOf } from './chart.js';

const ERASER_PIXELS = 14;
const THINNEST_PIXELS = 3;
const MOST_UNDOS = 100;

export class Walls {
  #map;
  #info;
  #most;
  #layer;
  #history = [];
  // Each as y * width + x.
  cells;

  constructor(map, { info, mostChanges }, cells) {
    this.#map = map;
    this.#info = info;
    this.#most = mostChanges;
    this.#layer = L.polyline([], { className: 'wall', lineCap: 'square', smoothFactor: 0, interactive: false }).addTo(map);
    this.#set(new Set(cells));
    map.on('zoomend', () => this.#draw());
  }

  get isFull() {
    return this.cells.size >= this.#most;
  }

  // As a request has them.
  get changes() {
    return [...this.cells].map(cell => [...this.#pointOf(cell), 0]);
  }

  // Marks the state that undo goes back to.
  begin() {
    this.#history = [...this.#history.slice(1 - MOST_UNDOS), new Set(this.cells)];
  }

  // Leaves nothing to undo of a stroke that changed nothing.
  end() {
    if (this.#history.at(-1)?.size === this.cells.size) this.#history.pop();
  }

  undo() {
    this.#set(this.#history.pop() ?? this.cells);
  }

  clear() {
    this.begin();
    this.#set(new Set());
    this.end();
  }

  // A stroke is one cell thick at any zoom, so that long ones fit in a request. It has no gap that a diagonal step could pass.
  paint(from, to) {
    const { width, height } = this.#info;
    const [start, end] = [from, to].map(point => point.map(Math.round));
    const cell = [...start];
    while (!this.isFull) {
      if (cell[0] >= 0 && cell[1] >= 0 && cell[0] < width && cell[1] < height) this.cells.add(cell[1] * width + cell[0]);
      const left = [0, 1].map(axis => cell[axis] === end[axis] ? 0 : (end[axis] - cell[axis]) / (end[axis] - start[axis]));
      if (left[0] + left[1] === 0) break;
      const axis = left[0] >= left[1] ? 0 : 1;
      cell[axis] += Math.sign(end[axis] - start[axis]);
    }
    this.#draw();
  }

  erase(from, to) {
    const radius = Math.max(0.7, ERASER_PIXELS / this.#pixelsPerCell());
    const isClear = cell => L.LineUtil.pointToSegmentDistance(L.point(this.#pointOf(cell)), L.point(from), L.point(to)) > radius;
    this.#set(new Set([...this.cells].filter(isClear)));
  }

  #pointOf(cell) {
    return [cell % this.#info.width, Math.floor(cell / this.#info.width)];
  }

  #pixelsPerCell() {
    return this.#map.project([0, 1]).x - this.#map.project([0, 0]).x;
  }

  #set(cells) {
    this.cells = cells;
    this.#draw();
  }

  // Each run in a row is a line with square ends. The extra pixel closes the seams that rounding leaves.
  #draw() {
    const runs = [];
    for (const cell of this.cells) {
      if (cell % this.#info.width > 0 && this.cells.has(cell - 1)) continue;
      let last = cell;
      while ((last + 1) % this.#info.width > 0 && this.cells.has(last + 1)) last++;
      runs.push([cell, last].map(end => latLngOf(this.#pointOf(end))));
    }
    this.#layer.setLatLngs(runs).setStyle({ weight: Math.max(THINNEST_PIXELS, this.#pixelsPerCell() + 1) });
  }
}
