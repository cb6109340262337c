// A Leaflet map in the coordinates of a served one: its longitude is x, and its latitude y.
import { make } from './panel.js';
import { ask, pathOf } from './server.js';

const TILE = 256;
// The pixels that stay free round a route, and round a whole map.
const PADDING = 36;
const EDGE = 8;
// How often a grid's finest tiles may be doubled.
const GRID_MAGNIFICATIONS = 8;

export const latLngOf = ([x, y]) => L.latLng(y, x);
export const pointOf = ({ lng, lat }) => [lng, lat];
export const boundsOf = points => L.latLngBounds(points.map(latLngOf));

// Zooms are whole numbers, as tiles have seams at others. So a grid's tiles get the size at which some zoom just fills the window.
function tileSizeOf({ info, frame }, container) {
  if (info.type !== 'grid') return TILE;
  const cell = Math.min((container.clientWidth - 2 * EDGE) / info.width, (container.clientHeight - 2 * EDGE) / info.height);
  const side = Math.max(1, cell * frame.span[0]);
  return Math.floor(side / 2 ** Math.ceil(Math.log2(side / TILE)));
}

function crsOf({ info, frame: { origin, span } }, tileSize) {
  const [scaleX, scaleY] = span.map(side => tileSize / side);
  return {
    ...L.CRS.Simple,
    transformation: new L.Transformation(scaleX, -origin[0] * scaleX, scaleY, -origin[1] * scaleY),
    distance: (from, to) => info.type === 'roads' ? L.CRS.Earth.distance(from, to) : L.CRS.Simple.distance(from, to) * info.resolution,
  };
}

// The server places the names, and the browser sets them, as it has the fonts for every script.
const StreetNames = L.GridLayer.extend({
  createTile({ x, y, z }, done) {
    const tile = make('div', { ariaHidden: 'true' });
    ask(`${this.options.path}/names/${z - 1}/${x}/${y}`).then(names => {
      for (const { text, at, degrees } of names) {
        const name = tile.appendChild(make('span', { className: 'street' }, text));
        Object.assign(name.style, { left: `${at[0]}px`, top: `${at[1]}px`, transform: `translate(-50%, -50%) rotate(${degrees}deg)` });
      }
      done(null, tile);
    }, error => done(error, tile));
    return tile;
  },
});

export class Chart {
  #layers;
  #isGrid;
  #hasGaps = false;

  constructor(container, view) {
    const { info, frame, version } = view;
    const isGrid = this.#isGrid = info.type === 'grid';
    const path = pathOf(info.name);
    const maxZoom = frame.deepestZoom + (isGrid ? GRID_MAGNIFICATIONS : 0);
    const common = { bounds: boundsOf(frame.bounds), maxZoom };
    const tileSize = tileSizeOf(view, container);
    container.className = info.type;
    this.bounds = common.bounds;
    this.map = L.map(container, {
      crs: crsOf(view, tileSize), minZoom: 0, maxZoom,
      zoomControl: false, attributionControl: false, doubleClickZoom: false, trackResize: false, keyboardPanDelta: 40,
    });
    // Leaflet 1.9 ends an animated zoom on a timer, which fails if the map has been removed by then.
    this.map.on('unload', () => { this.map._animatingZoom = false; });
    const tiling = { tileSize, maxNativeZoom: frame.deepestZoom };
    this.#layers = [L.tileLayer(`${path}/tile/{z}/{x}/{y}?version=${version}`, { ...common, ...tiling })];
    if (info.type === 'roads') this.#layers.push(new StreetNames({ ...common, path, tileSize: 2 * TILE, minZoom: 1, pane: this.#paneForNames() }));
    for (const layer of this.#layers) layer.on('tileerror', () => { this.#hasGaps = true; }).addTo(this.map);
    this.map.on('zoomend', () => container.classList.toggle('magnified', isGrid && this.map.getZoom() > frame.deepestZoom));
    L.control.zoom({ position: 'topright' }).addTo(this.map);
    if (info.type === 'roads' || info.resolution) L.control.scale({ imperial: false }).addTo(this.map);
    this.fit(this.bounds);
    // Leaflet would keep the names of the last zoom, at twice their size, until the new ones have come.
    const [, names] = this.#layers;
    if (names) this.map.on({ zoomstart: () => names.remove(), zoomend: () => names.addTo(this.map) });
  }

  // Above the route, and below its ends.
  #paneForNames() {
    Object.assign(this.map.createPane('names').style, { zIndex: 500, pointerEvents: 'none' });
    return 'names';
  }

  // What needs nearly all of the map is shown with the whole of it.
  fit(bounds, maxZoom = this.map.getMaxZoom() - (this.#isGrid ? 3 : 1)) {
    const zoomOf = (area, padding) => this.map.getBoundsZoom(area, false, L.point(2 * padding, 2 * padding));
    const isWhole = this.bounds.contains(bounds) && zoomOf(bounds, PADDING) <= zoomOf(this.bounds, EDGE);
    if (isWhole) this.map.fitBounds(this.bounds, { padding: [EDGE, EDGE], animate: false });
    else this.map.fitBounds(bounds, { padding: [PADDING, PADDING], maxZoom, animate: false });
  }

  shows(bounds) {
    return this.map.getBounds().contains(bounds);
  }

  lookAt(point) {
    this.map.setView(latLngOf(point), Math.max(this.map.getZoom(), this.map.getMaxZoom() - 2));
  }

  // Leaflet never asks again for a tile that did not come.
  fillGaps() {
    if (this.#hasGaps) this.#layers.forEach(layer => layer.redraw());
    this.#hasGaps = false;
  }
}
