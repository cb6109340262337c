// All that is on the chart for one version of one map, and how it answers to the pointer, the keys and the window.
import { unpackWalls } from './address.js';
import { Brush } from './brush.js';
import { Chart, pointOf } from './chart.js';
import { Drawing } from './drawing.js';
import { element } from './panel.js';
import { Walls } from './walls.js';
import { describePoint } from './words.js';

export class Stage {
  #closing = new AbortController();
  #resizing;

  // onPlace takes a point and, if it was dragged there, the end. onChange hears of walls and of the end of a drag.
  constructor(view, packedWalls, onPlace, onChange) {
    const container = element('map');
    const { signal } = this.#closing;
    this.chart = new Chart(container, view);
    const { map } = this.chart;
    this.walls = new Walls(map, view, element('walls').hidden ? [] : unpackWalls(packedWalls, view.info, view.mostChanges));
    this.brush = new Brush(map, this.walls, onChange, signal);
    this.drawing = new Drawing(map, view.portals, (end, point) => onPlace(point, end), onChange);

    const describe = latLng => { element('pointer').textContent = latLng ? describePoint(view.info, pointOf(latLng)) : ''; };
    map.on({
      click: event => this.brush.tool || onPlace(pointOf(map.mouseEventToLatLng(event.originalEvent))),
      mousemove: event => describe(event.latlng),
      mouseout: () => describe(null),
      'move focus': () => container.matches('.keyboard :focus') && describe(map.getCenter()),
    });
    container.addEventListener('keydown', event => {
      if (event.key === 'Escape') this.brush.cancel();
      if (event.target !== container || event.repeat || !['Enter', ' '].includes(event.key)) return;
      if (this.brush.tool) this.brush.toggle();
      else onPlace(pointOf(map.getCenter()));
    }, { signal });
    this.#resizing = new ResizeObserver(() => this.#resize());
    this.#resizing.observe(container);
  }

  get isInGesture() {
    return this.brush.isDown || this.drawing.isDragging;
  }

  fit() {
    this.chart.fit((this.drawing.hasAnswer && this.drawing.bounds) || this.chart.bounds);
  }

  bringIntoView() {
    const { bounds } = this.drawing;
    if (bounds && !this.chart.shows(bounds)) this.chart.fit(bounds, this.chart.map.getZoom());
  }

  // A route that was in view stays so when the panel unfolds or the phone is turned.
  #resize() {
    const { bounds } = this.drawing;
    const wasInView = bounds && this.chart.shows(bounds);
    this.chart.map.invalidateSize({ animate: false });
    if (wasInView) this.bringIntoView();
  }

  close() {
    this.#closing.abort();
    this.#resizing.disconnect();
    this.chart.map.remove();
  }
}
