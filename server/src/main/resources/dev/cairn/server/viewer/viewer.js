// Keeps the query, and brings the address, the panel and the chart in line with it and with what the server has.
import { packWalls, readAddress, writeAddress } from './address.js';
import { element, endFields, markChoice, say, showChoices, showControls, showFigures, showSteps, toggleFold } from './panel.js';
import { ask, NoAnswer, oneAtATime, pathOf } from './server.js';
import { Stage } from './stage.js';
import { figuresOf, notesOn, placeAt, reachUnitOf } from './words.js';

const WATCH_MILLIS = 1000;
const TOOLS = ['paint', 'erase'];

let query = readAddress();
// The query whose map is open, what the server has told of that map, and its stage, which a graph without coordinates lacks.
let opened = null;
let view = null;
let stage = null;
// What is still to do: whether to open the map anew, and 'fit' or 'bringIntoView' for the next answer.
let isToOpen = true;
let framing = 'fit';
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

  opened = query;
  view = next;
  isToOpen = false;
  element('maps').replaceChildren(...names.map(name => new Option(name, name)));
  showControls(view, query);
  stage?.close();
  stage = view.frame ? new Stage(view, query.walls, placeEnd, change) : null;
  chooseTool(null);
  if (place) stage.chart.map.setView(...place);
  else framing = 'fit';
}

async function answer() {
  const asked = query;
  const ends = [...query.ends];
  const path = pathOf(view.info.name);
  const request = { from: ends[0], to: ends[1], changes: stage?.walls.changes ?? [] };
  const found = await ask(`${path}/route`, { ...request, smooth: query.smooth && !element('lines').hidden });
  const reaches = query.within !== '' && !element('reach').hidden && found.ends[0].status === 'ok';
  const reach = reaches ? await ask(`${path}/reach`, { ...request, within: query.within * reachUnitOf(view.info).size }) : null;
  if (asked !== query) return;
  if (found.version !== view.version) return reopen();

  found.ends.forEach(({ id }, end) => id && query.ends[end] === ends[end] && setEnd(end, id));
  remember();
  stage?.drawing.showReach(reach);
  showRoutes(found);
  stage?.drawing.showEnds(found.ends);
  say([notice, ...notesOn(view, found, reach), stage?.walls.isFull && 'No more walls fit. Erase some to paint others.'].filter(Boolean));
  if (framing) stage?.[framing]();
  framing = null;
}

function showRoutes({ routes, micros }) {
  const choose = chosen => {
    markChoice(chosen);
    showFigures(routes.length ? figuresOf(view.info, routes[chosen], micros) : {});
    showSteps(routes[chosen]?.steps ?? [], step => stage.chart.lookAt(step.at));
    stage?.drawing.showRoutes(routes, chosen, choose);
  };
  showChoices(routes, choose);
  choose(0);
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
  framing = 'fit';
  isToOpen = true;
  refresh();
}

function setEnd(end, text) {
  if (query.ends[end] !== text) endFields[end].value = query.ends[end] = text;
}

function setEnds(ends) {
  ends.forEach((text, end) => setEnd(end, text));
  change();
}

// A click gives the start if there is none, and else the target.
function placeEnd(point, end = query.ends[0] === '' ? 0 : 1) {
  setEnd(end, placeAt(view.info, point));
  change();
}

function chooseTool(tool) {
  if (stage) stage.brush.tool = tool;
  for (const name of TOOLS) element(name).setAttribute('aria-pressed', name === tool);
}

function changeReach() {
  query.within = element('reaches').checked ? element('within').value : '';
  framing ??= 'bringIntoView';
  change();
}

// Notices a file that has been replaced, and a server that has gone or come back.
async function watch() {
  try {
    if (view && !isToOpen && (await ask(`${pathOf(view.info.name)}/version`)) !== view.version) reopen();
    else if (isCutOff) refresh();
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
  framing ??= 'bringIntoView';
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
addEventListener('hashchange', () => openQuery(readAddress()));
refresh().then(watch);
