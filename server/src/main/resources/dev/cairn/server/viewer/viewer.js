// Keeps the query, and brings the address, the panel and the chart in line with it and with what the server has.
import { packWalls, readAddress, writeAddress } from './address.js';
import { element, endFields, markChoice, say, showChoices, showControls, showFigures, showSteps, toggleFold } from './panel.js';
import { ask, NoAnswer, oneAtATime, pathOf } from './server.js';
import { Stage } from './stage.js';
import { figuresOf, notesOn, placeAt, reachUnitOf } from './words.js';

const WATCH_MILLIS = 1000;
const TOOLS = ['paint', 'erase'];

// How the chart moves when the next answer comes.
const FIT = shown => shown.fit();
const FOLLOW = shown => shown.bringIntoView();

// Edits change the query in place. Another map or address replaces it, so whoever has waited can tell by its identity that it is out of date.
let query = readAddress();
// The query whose map is open, what the server has told of that map, and its stage, which a graph without coordinates lacks.
let opened = null;
let view = null;
let stage = null;
let isToOpen = true;
let framing = FIT;
let isCutOff = false;
// It stays until the query changes.
let notice = '';

const refresh = oneAtATime(async () => {
  try {
    if (isToOpen) await open();
    await answer();
    isCutOff = false;
  } catch (error) {
    isCutOff = error instanceof NoAnswer;
    showRoutes({ routes: [] });
    stage?.drawing.showReach(null);
    say([error.message]);
  }
}, isBusy => element('map').setAttribute('aria-busy', isBusy));

async function open() {
  const wanted = query;
  const names = (await ask('v1/maps')).map(info => info.name);
  const isServed = names.includes(wanted.name);
  const next = await ask(`${pathOf(isServed ? wanted.name : names[0])}/view`);
  if (wanted !== query) return;
  if (!isServed && query.name) notice = `This server has no map called ${query.name}.`;
  const isReplaced = isServed && opened === query;
  if (!isServed || (isReplaced && view.info.type !== next.info.type)) query = readAddress('');
  query.name = next.info.name;
  const keepsPlace = isReplaced && stage && JSON.stringify(view.frame) === JSON.stringify(next.frame);
  const place = keepsPlace && [stage.chart.map.getCenter(), stage.chart.map.getZoom(), { animate: false }];

  view = next;
  isToOpen = false;
  element('maps').replaceChildren(...names.map(name => new Option(name, name)));
  showControls(view, query);
  if (opened !== query) endFields.forEach((field, end) => { field.value = query.ends[end]; });
  const tool = opened === query && !element('walls').hidden ? stage?.brush.tool : null;
  opened = query;
  stage?.close();
  stage = view.frame ? new Stage(view, query.walls, placeEnd, change) : null;
  chooseTool(tool);
  if (place) stage.chart.map.setView(...place);
  else framing = FIT;
}

async function answer() {
  const asked = query;
  const ends = [...query.ends];
  const path = pathOf(view.info.name);
  const request = { from: ends[0], to: ends[1], changes: stage?.walls.changes ?? [] };
  const found = await ask(`${path}/route`, { ...request, smooth: query.smooth && !element('lines').hidden });
  const reaches = query.within !== '' && !element('reach').hidden && found.ends[0].status === 'ok';
  const reach = reaches ? await ask(`${path}/reach`, { ...request, within: query.within * reachUnitOf(view.info).size }).catch(error => ({ error: error.message })) : null;
  if (asked !== query) return;
  if (found.version !== view.version) return reopen();

  found.ends.forEach(({ id }, end) => id && query.ends[end] === ends[end] && id !== ends[end] && setEnd(end, id));
  remember();
  stage?.drawing.showReach(reach);
  showRoutes(found);
  stage?.drawing.showEnds(found.ends);
  say([notice, ...notesOn(view, found, reach), stage?.walls.isFull && 'No more walls fit. Erase some to paint others.'].filter(Boolean));
  if (stage) framing?.(stage);
  framing = null;
}

function showRoutes({ routes, micros }) {
  const show = chosen => {
    markChoice(chosen);
    showFigures(routes.length ? figuresOf(view.info, routes[chosen], micros) : {});
    showSteps(routes[chosen]?.steps ?? [], step => stage.chart.lookAt(step.at));
    stage?.drawing.showRoutes(routes, chosen, choose);
  };
  const choose = chosen => {
    show(query.route = chosen);
    remember();
  };
  showChoices(routes, choose);
  show(routes[query.route] ? query.route : 0);
}

// Browsers limit how often an address may change, so that waits for the end of a gesture.
function remember() {
  if (opened !== query) return;
  query.walls = packWalls(stage?.walls.cells ?? [], view.info.width);
  if (!stage?.isInGesture) writeAddress(query);
}

function change() {
  notice = '';
  remember();
  refresh();
}

function reopen() {
  isToOpen = true;
  refresh();
}

function openQuery(other) {
  query = other;
  notice = '';
  framing = FIT;
  isToOpen = true;
  refresh();
}

// Without a point, its marker waits for the server to say where the place is.
function setEnd(end, text, point) {
  if (query.ends[end] === text) return;
  endFields[end].value = query.ends[end] = text;
  query.route = 0;
  stage?.drawing.moveEnd(end, point);
}

function setEnds(ends) {
  ends.forEach((text, end) => setEnd(end, text));
  change();
}

// A click gives the start if there is none, and else the target.
function placeEnd(point, end = query.ends[0] === '' ? 0 : 1) {
  if (opened !== query) return;
  setEnd(end, placeAt(view.info, point), point);
  change();
}

function chooseTool(tool) {
  if (stage) stage.brush.tool = tool;
  for (const name of TOOLS) element(name).setAttribute('aria-pressed', name === tool);
}

function changeReach() {
  query.within = element('reaches').checked ? element('within').value : '';
  framing ??= FOLLOW;
  change();
}

// Notices a file that has been replaced, and a server that has gone or come back.
async function watch() {
  try {
    if (view && !isToOpen && (await ask(`${pathOf(view.info.name)}/version`)) !== view.version) reopen();
    else if (isCutOff || isToOpen) refresh();
    stage?.chart.fillGaps();
  } catch (error) {
    isCutOff = true;
    if (error instanceof NoAnswer) say([error.message]);
    else reopen();
  }
  // A hidden page gets no frames, and so rests.
  setTimeout(() => requestAnimationFrame(watch), WATCH_MILLIS);
}

endFields.forEach((field, end) => field.addEventListener('change', () => {
  setEnd(end, field.value.trim());
  framing ??= FOLLOW;
  change();
}));
element('swap').onclick = () => setEnds([query.ends[1], query.ends[0]]);
element('reset').onclick = () => setEnds(['', '']);
element('smooth').onchange = event => { query.smooth = event.target.checked; change(); };
element('reaches').onchange = changeReach;
element('within').onchange = () => { element('reaches').checked = true; changeReach(); };
for (const tool of TOOLS) element(tool).onclick = () => chooseTool(stage?.brush.tool === tool ? null : tool);
element('undo').onclick = () => { stage?.walls.undo(); change(); };
element('clear').onclick = () => { stage?.walls.clear(); change(); };
element('fit').onclick = () => stage?.fit();
element('fold').onclick = toggleFold;
element('maps').onchange = event => openQuery({ ...readAddress(''), name: event.target.value });
// A browser cannot tell by itself, since Leaflet moves the focus by script.
for (const type of ['keydown', 'pointerdown']) addEventListener(type, () => document.body.classList.toggle('keyboard', type === 'keydown'), { capture: true });
addEventListener('hashchange', () => openQuery(readAddress()));
refresh().then(watch);
