// Turns the mouse, one finger or the keyboard into strokes on the walls. A second finger makes it a pinch, and takes the stroke back.
import { pointOf } from './chart.js';

export class Brush {
  #map;
  #walls;
  #onChange;
  #tool = null;
  // The stroke that is under way: the pointer that makes it, or 'keys', and its last point.
  #stroke = null;

  // Its listeners go when the signal is aborted.
  constructor(map, walls, onChange, signal) {
    this.#map = map;
    this.#walls = walls;
    this.#onChange = onChange;
    const under = event => pointOf(map.mouseEventToLatLng(event));
    const owns = event => this.#stroke?.maker === event.pointerId;
    map.getContainer().addEventListener('pointerdown', event => {
      if (!event.isPrimary) this.cancel();
      else if (this.#tool && event.button === 0 && !event.target.closest('.end, .leaflet-control')) this.#begin(event.pointerId, under(event));
    }, { signal });
    addEventListener('pointermove', event => owns(event) && this.#extend(under(event)), { signal });
    addEventListener('pointerup', event => owns(event) && this.#end(), { signal });
    addEventListener('pointercancel', event => owns(event) && this.cancel(), { signal });
    map.on('move', () => this.#stroke?.maker === 'keys' && this.#extend(pointOf(map.getCenter())));
    map.on('blur', () => this.#stroke?.maker === 'keys' && this.#end());
  }

  // 'paint', 'erase' or null.
  get tool() {
    return this.#tool;
  }

  set tool(tool) {
    this.#tool = tool;
    this.#map.dragging[tool ? 'disable' : 'enable']();
  }

  get isDown() {
    return this.#stroke !== null;
  }

  // Begins or ends a stroke that follows the middle of the map.
  toggle() {
    if (this.#stroke) this.#end();
    else this.#begin('keys', pointOf(this.#map.getCenter()));
  }

  // It marks nothing yet, as this may be the first finger of a pinch.
  #begin(maker, point) {
    if (this.#stroke) this.#end();
    this.#walls.begin();
    this.#stroke = { maker, point };
  }

  #extend(point) {
    this.#walls[this.#tool](this.#stroke.point, point);
    this.#stroke.point = point;
    this.#onChange();
  }

  #end() {
    this.#extend(this.#stroke.point);
    this.#stroke = null;
    this.#walls.end();
    this.#onChange();
  }

  cancel() {
    if (!this.#stroke) return;
    this.#stroke = null;
    this.#walls.undo();
    this.#onChange();
  }
}
