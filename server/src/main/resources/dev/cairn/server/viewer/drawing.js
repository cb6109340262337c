// Draws a query and its answers over a chart: the ends, the routes, what is in reach, and a grid's portals.
import { boundsOf, latLngOf, pointOf } from './chart.js';

const ENDS = ['start', 'target'];
const FINGER = 44;
const DOTTED = '1 8';

const line = (points, className, weight, more) => L.polyline(points.map(latLngOf), { className, weight, interactive: false, ...more });
const dot = (point, className, fillOpacity) => L.circleMarker(latLngOf(point), { className, radius: 4, weight: 2, fillOpacity, interactive: false });

// Cuts a line where it jumps through a portal.
function stretchesOf({ line: points, jumps }) {
  return [-1, ...jumps].map((before, i) => points.slice(before + 1, (jumps[i] ?? points.length) + 1));
}

function chosenLayers(route) {
  const shown = route.smoothed ?? route;
  return [
    ...(route.smoothed ? stretchesOf(route) : []).map(stretch => line(stretch, 'drawn unsmoothed', 2)),
    ...stretchesOf(shown).flatMap(stretch => [line(stretch, 'drawn casing', 8), line(stretch, 'drawn route', 5)]),
    ...shown.jumps.map(from => line(shown.line.slice(from, from + 2), 'drawn route jump', 4, { dashArray: DOTTED })),
  ];
}

export class Drawing {
  #map;
  #markers;
  #dragged = -1;
  #reach;
  #routes;
  #moves;
  #routePoints = [];
  #reachCorners = [];

  // onDrag takes an end and its point, and onDrop nothing.
  constructor(map, portals, onDrag, onDrop) {
    this.#map = map;
    map.createPane('reach').style.zIndex = 300;
    [this.#reach, this.#routes, this.#moves] = [0, 1, 2].map(() => L.layerGroup().addTo(map));
    for (const [from, to] of portals) {
      L.layerGroup([line([from, to], 'portal', 1.5, { dashArray: '2 5', opacity: 0.7 }), dot(from, 'portal', 1), dot(to, 'portal', 0.2)]).addTo(map);
    }
    // A click on an end goes on to the map, so that the other can be put beside it.
    this.#markers = ENDS.map((name, end) => L.marker([0, 0], {
      icon: L.divIcon({ className: `end ${name}`, iconSize: [FINGER, FINGER] }), draggable: true, keyboard: false, bubblingMouseEvents: true,
    }).on({
      dragstart: () => { this.#dragged = end; },
      drag: event => onDrag(end, pointOf(event.latlng)),
      dragend: () => { this.#dragged = -1; onDrop(); },
    }));
  }

  get isDragging() {
    return this.#dragged >= 0;
  }

  get hasAnswer() {
    return this.#routePoints.length + this.#reachCorners.length > 0;
  }

  // All that it shows of the query, or null.
  get bounds() {
    const ends = this.#markers.filter(marker => this.#map.hasLayer(marker)).map(marker => pointOf(marker.getLatLng()));
    return ends.length ? boundsOf([...this.#routePoints, ...this.#reachCorners, ...ends]) : null;
  }

  // With no point, the end is not shown.
  moveEnd(end, point) {
    if (end === this.#dragged) return;
    if (point) this.#markers[end].setLatLng(latLngOf(point)).addTo(this.#map);
    else this.#markers[end].remove();
  }

  showEnds(ends) {
    this.#moves.clearLayers();
    ends.forEach(({ at, movedTo, movedMetres, status }, end) => {
      this.moveEnd(end, at);
      this.#markers[end].getElement()?.classList.toggle('faulty', status !== 'ok' || Boolean(movedTo && movedMetres === undefined));
      if (!movedTo) return;
      this.#moves.addLayer(line([at, movedTo], `moved ${ENDS[end]}`, 3, { dashArray: '1 6' })).addLayer(dot(movedTo, `moved ${ENDS[end]}`, 1));
    });
  }

  showRoutes(routes, chosen, onChoose) {
    this.#routes.clearLayers();
    this.#routePoints = routes.flatMap(route => route.line);
    routes.forEach((route, i) => {
      if (i === chosen) return;
      this.#routes.addLayer(line(route.line, 'drawn alternative', 6, { interactive: true, bubblingMouseEvents: false }).on('click', () => onChoose(i)));
    });
    if (routes.length) chosenLayers(routes[chosen]).forEach(layer => this.#routes.addLayer(layer));
    this.#moves.eachLayer(layer => layer.bringToFront());
  }

  // It takes an image of cells, GeoJSON outlines, or null.
  showReach(reach) {
    this.#reach.clearLayers();
    const options = { pane: 'reach', interactive: false };
    const layer = reach?.image ? L.imageOverlay(reach.image, boundsOf(reach.bounds), { ...options, className: 'drawn reached' })
      : L.geoJSON(reach?.outlines, { ...options, style: { className: 'drawn isochrone', weight: 1, fillOpacity: 0.14 } });
    const bounds = layer.addTo(this.#reach).getBounds();
    this.#reachCorners = bounds.isValid() ? [bounds.getSouthWest(), bounds.getNorthEast()].map(pointOf) : [];
  }
}
