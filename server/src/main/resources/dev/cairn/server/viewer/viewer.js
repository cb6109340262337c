import { readAddress, writeAddress } from './address.js';
import { causeOf, coordinatesOf, describePoint, figuresOf, pointAt } from './figures.js';

// A map lies in the square from 0 to 1. The camera puts a point p at p * scale + offset on the screen.
const TILE = 256;
const MOST_TILES = 600;
const MOST_LOADING = 4;
const GRAB = 22;
const BRUSH = 5;
const PAINT = '#7a3b8f';
const COLOURS = ['#1b998b', '#e4572e'];
const HINTS = ['Click where to start.', 'Click where to go. Both ends can be dragged.', ''];

const element = id => document.getElementById(id);
const canvas = element('map');
const pen = canvas.getContext('2d');
const camera = { scale: 1, x: 0, y: 0 };
const pointers = new Map();
let map = null;
let loading = 0;
let gesture = null;
let frame = 0;

const toScreen = ([x, y]) => [x * camera.scale + camera.x, y * camera.scale + camera.y];
const toMap = ([x, y]) => [(x - camera.x) / camera.scale, (y - camera.y) / camera.scale];
const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const at = event => [event.clientX, event.clientY];

async function getJson(url, options) {
  const response = await fetch(url, options);
  const body = await response.json();
  if (!response.ok) throw new Error(body.error);
  return body;
}

async function open(info, address) {
  element('maps').value = info.name;
  const base = `viewer/${encodeURIComponent(info.name)}`;
  map = null;
  redraw();
  element('credit').textContent = info.attribution ?? '';
  element('tools').hidden = info.type !== 'grid' || !info.capabilities.includes('overlays');
  setPainting(false);
  try {
    const view = await getJson(`${base}/view`);
    if (element('maps').value !== info.name) return;
    map = { ...view, base, info, type: info.type, size: [info.width, info.height], tiles: new Map(), ends: [], path: [], walls: new Set() };
    const [width, height] = view.extent.map(side => Math.max(side, 1e-3));
    camera.scale = 0.92 * Math.min(innerWidth / width, innerHeight / height);
    camera.x = (innerWidth - width * camera.scale) / 2;
    camera.y = (innerHeight - height * camera.scale) / 2;
    if (address) {
      map.ends = address.ends.map(coordinates => pointAt(map, coordinates));
      if (!element('tools').hidden) map.walls = new Set(address.walls(map.mostChanges).filter(cell => cell >= 0 && cell < info.width * info.height));
    }
    say(HINTS[map.ends.length]);
    remember();
    findRoute();
  } catch (error) {
    say(error.message);
  }
  redraw();
}

function openAddress() {
  const address = readAddress();
  const info = maps.find(one => one.name === address.name);
  if (info || !address.name) return open(info ?? maps[0], info && address);
  return open(maps[0]).then(() => say(`This server has no map called ${address.name}.`));
}

// Browsers limit how often an address may change, so that waits for the end of a gesture.
function remember() {
  if (!gesture) writeAddress(map.info.name, map.ends.map(end => coordinatesOf(map, end)), map.walls);
}

function say(hint, figures = {}) {
  element('hint').textContent = hint;
  element('figures').replaceChildren(...Object.entries(figures).map(([name, value]) => {
    const figure = Object.assign(document.createElement('div'), { className: name });
    figure.append(
      Object.assign(document.createElement('dt'), { textContent: name }),
      Object.assign(document.createElement('dd'), { textContent: value }));
    return figure;
  }));
}

// One request is in flight at a time, and a drag asks again when it returns.
async function findRoute(own = map) {
  own.moved = true;
  if (own.asking || own.ends.length < 2) return;
  own.asking = true;
  own.moved = false;
  try {
    const [[fromX, fromY], [toX, toY]] = own.ends;
    const body = JSON.stringify({ changes: [...own.walls].map(cell => [...cellOf(own, cell), 0]) });
    const answer = await getJson(`${own.base}/route?${new URLSearchParams({ fromX, fromY, toX, toY })}`, { method: 'POST', body });
    if (own === map && own.ends.length === 2) show(answer);
  } catch (error) {
    say(error.message);
  }
  own.asking = false;
  if (own.moved) findRoute(own);
}

function show(answer) {
  if (answer.version !== map.version) Object.assign(map, { version: answer.version, tiles: new Map() });
  if (!gesture && !map.moved) map.ends = answer.ends.map((end, i) => end ?? map.ends[i]);
  map.path = answer.path ?? [];
  map.statuses = answer.statuses;
  remember();
  if (answer.status === 'ok') say('', figuresOf(map, answer));
  else say(causeOf(answer));
  redraw();
}

function load(key) {
  if (map.tiles.has(key) || loading >= MOST_LOADING) return;
  const { tiles } = map;
  const image = new Image();
  if (tiles.size > MOST_TILES) tiles.delete([...tiles.keys()].find(old => !old.startsWith('0/')));
  tiles.set(key, image);
  loading++;
  image.onload = () => { loading--; redraw(); };
  image.onerror = () => { loading--; setTimeout(() => tiles.delete(key) && redraw(), 2000); };
  image.src = `${map.base}/tile/${key}?version=${map.version}`;
}

// Until a tile has come, its part of a coarser one stands in.
function drawTile(zoom, column, row) {
  const pixel = value => Math.round(value * devicePixelRatio) / devicePixelRatio;
  const [left, top] = toScreen([column / 2 ** zoom, row / 2 ** zoom]).map(pixel);
  const [right, bottom] = toScreen([(column + 1) / 2 ** zoom, (row + 1) / 2 ** zoom]).map(pixel);
  load(`${zoom}/${column}/${row}`);
  for (let up = 0; up <= zoom; up++) {
    const image = map.tiles.get(`${zoom - up}/${column >> up}/${row >> up}`);
    if (!image?.complete || !image.naturalWidth) continue;
    const part = TILE / 2 ** up;
    pen.imageSmoothingEnabled = map.type !== 'grid' || right - left < 2 * part;
    pen.drawImage(image, column % 2 ** up * part, row % 2 ** up * part, part, part, left, top, right - left, bottom - top);
    return;
  }
}

function drawTiles() {
  const zoom = Math.max(0, Math.min(map.deepestZoom, Math.ceil(Math.log2(camera.scale * devicePixelRatio / TILE))));
  const tileAt = point => toMap(point).map((value, axis) =>
    Math.min(2 ** zoom - 1, Math.floor(2 ** zoom * Math.max(0, Math.min(value, map.extent[axis])))));
  const [left, top] = tileAt([0, 0]);
  const [right, bottom] = tileAt([innerWidth, innerHeight]);
  load('0/0/0');
  for (let row = top; row <= bottom; row++) {
    for (let column = left; column <= right; column++) drawTile(zoom, column, row);
  }
}

const cellSide = () => map.extent[0] / map.size[0];
const cellOf = ({ size: [width] }, cell) => [cell % width, Math.floor(cell / width)];
const isPainting = () => element('paint').ariaPressed === 'true';
const setPainting = on => { element('paint').ariaPressed = String(on); };

// The brush is as wide on the screen at any zoom, and its stroke has no gap that a diagonal step could pass.
function paint(from, to) {
  const reach = Math.floor(BRUSH / camera.scale / cellSide());
  const [start, end] = [from, to].map(point => toMap(point).map(value => Math.floor(value / cellSide())));
  const cell = [...start];
  for (;;) {
    for (let y = cell[1] - reach; y <= cell[1] + reach; y++) {
      for (let x = cell[0] - reach; x <= cell[0] + reach; x++) {
        if (map.walls.size >= map.mostChanges) return say('No more walls fit in one request.');
        if (x >= 0 && y >= 0 && x < map.size[0] && y < map.size[1]) map.walls.add(y * map.size[0] + x);
      }
    }
    const left = [0, 1].map(axis => cell[axis] === end[axis] ? 0 : (end[axis] - cell[axis]) / (end[axis] - start[axis]));
    if (left[0] + left[1] === 0) return findRoute();
    const axis = left[0] >= left[1] ? 0 : 1;
    cell[axis] += Math.sign(end[axis] - start[axis]);
  }
}

function drawWalls() {
  const side = cellSide() * camera.scale;
  pen.fillStyle = PAINT;
  pen.beginPath();
  for (const cell of map.walls) pen.rect(...toScreen(cellOf(map, cell).map(value => value * cellSide())), side, side);
  pen.fill();
}

function drawRoute() {
  pen.lineJoin = pen.lineCap = 'round';
  pen.beginPath();
  for (const point of map.path) pen.lineTo(...toScreen(point));
  for (const [strokeStyle, lineWidth] of [['#fff', 7], [COLOURS[1], 4]]) Object.assign(pen, { strokeStyle, lineWidth }).stroke();
  map.ends.forEach((end, i) => {
    const [fillStyle, strokeStyle] = (map.statuses?.[i] ?? 'ok') === 'ok' ? [COLOURS[i], '#fff'] : ['#fff', COLOURS[i]];
    Object.assign(pen, { fillStyle, strokeStyle, lineWidth: 3 }).beginPath();
    pen.arc(...toScreen(end), 9, 0, 2 * Math.PI);
    pen.fill();
    pen.stroke();
  });
}

function redraw() {
  frame ||= requestAnimationFrame(() => {
    frame = 0;
    canvas.width = innerWidth * devicePixelRatio;
    canvas.height = innerHeight * devicePixelRatio;
    pen.scale(devicePixelRatio, devicePixelRatio);
    if (!map) return;
    drawTiles();
    drawWalls();
    drawRoute();
  });
}

function zoomAt([x, y], wanted) {
  const factor = Math.max(100, Math.min(camera.scale * wanted, 64 * TILE * 2 ** (map?.deepestZoom ?? 0))) / camera.scale;
  Object.assign(camera, { scale: camera.scale * factor, x: x - (x - camera.x) * factor, y: y - (y - camera.y) * factor });
  redraw();
}

canvas.addEventListener('pointerdown', event => {
  if (!map) return;
  canvas.setPointerCapture(event.pointerId);
  pointers.set(event.pointerId, at(event));
  const end = map.ends.findIndex(point => distance(toScreen(point), at(event)) < GRAB);
  const paints = end < 0 && isPainting();
  gesture = pointers.size === 1 ? { start: at(event), end, paints, isClick: end < 0 && !paints } : { end: -1 };
  if (gesture.paints) paint(at(event), at(event));
  redraw();
});

canvas.addEventListener('pointermove', event => {
  element('pointer').textContent = map ? describePoint(map, toMap(at(event))) : '';
  const before = pointers.get(event.pointerId);
  if (!before || !map) return;
  const now = at(event);
  const other = [...pointers.values()].find(point => point !== before);
  pointers.set(event.pointerId, now);
  gesture.isClick &&= distance(gesture.start, now) < 6;
  if (gesture.end >= 0) {
    map.ends[gesture.end] = toMap(now);
    findRoute();
  } else if (gesture.paints) {
    paint(before, now);
  } else if (other) {
    zoomAt(other, distance(other, now) / Math.max(1, distance(other, before)));
  } else {
    camera.x += now[0] - before[0];
    camera.y += now[1] - before[1];
  }
  redraw();
});

function release(event) {
  if (!pointers.delete(event.pointerId) || pointers.size > 0) return;
  const { isClick, end } = gesture;
  gesture = null;
  if (!map) return;
  if (isClick && event.type === 'pointerup') {
    map.ends = [...(map.ends.length === 1 ? map.ends : []), toMap(at(event))];
    map.path = [];
    map.statuses = [];
    say(HINTS[map.ends.length]);
  }
  remember();
  if (isClick || end >= 0) findRoute();
  redraw();
}

canvas.addEventListener('pointerup', release);
canvas.addEventListener('pointercancel', release);
canvas.addEventListener('pointerleave', () => { element('pointer').textContent = ''; });
canvas.addEventListener('wheel', event => {
  event.preventDefault();
  zoomAt(at(event), Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)));
}, { passive: false });
element('in').onclick = () => zoomAt([innerWidth / 2, innerHeight / 2], 2);
element('out').onclick = () => zoomAt([innerWidth / 2, innerHeight / 2], 0.5);
element('paint').onclick = () => setPainting(!isPainting());
element('clear').onclick = () => {
  if (!map) return;
  map.walls.clear();
  remember();
  findRoute();
  redraw();
};
addEventListener('resize', redraw);

const maps = await getJson('v1/maps');
element('maps').append(...maps.map(info => new Option(info.name, info.name)));
element('maps').onchange = event => open(maps[event.target.selectedIndex]);
addEventListener('hashchange', openAddress);
openAddress();
