// Puts places and answers into words, in the units of a map as /v1/maps describes it.
const ENDS = ['start', 'target'];
const FAR_METRES = 50;
const DEGREES = { straight: 0, 'slight right': 45, right: 90, 'sharp right': 135, uturn: 180, 'sharp left': 225, left: 270, 'slight left': 315 };

const number = (value, digits = 0) => value.toLocaleString('en', { maximumFractionDigits: digits });

export const distance = metres => metres < 999.5 ? `${number(metres)} m` : `${number(metres / 1000, metres < 1e4 ? 2 : 1)} km`;

export function duration(exact) {
  const seconds = Math.round(exact);
  const minutes = Math.round(exact / 60);
  if (seconds < 60) return `${number(exact, exact < 10 ? 1 : 0)} s`;
  if (seconds < 600) return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

// A point as a place is written. The server turns one on a graph into the id of the nearest node.
export function placeAt(info, point) {
  const unit = info.type === 'grid' ? 1 : 1e6;
  return point.map(value => Math.round(value * unit) / unit + 0).join(',');
}

export function describePoint(info, point) {
  if (info.type === 'graph') return point.map(value => Math.round(value)).join(',');
  if (!info.resolution) return placeAt(info, point);
  const [x, y] = point.map(Math.round);
  const [left, bottom, yaw] = info.origin.split(',').map(Number);
  const [right, up] = [x + 0.5, info.height - y - 0.5].map(cells => cells * info.resolution);
  const metres = [left + right * Math.cos(yaw) - up * Math.sin(yaw), bottom + right * Math.sin(yaw) + up * Math.cos(yaw)];
  return `${placeAt(info, point)} · ${metres.map(value => value.toFixed(2)).join(',')} m`;
}

export const notationOf = info =>
  ({ roads: 'longitude,latitude', graph: 'node id', grid: info.resolution ? 'column,row or x,y m' : 'column,row' })[info.type];

// What the limit of a reach is typed in, how many of the server's units that is, and a limit to begin with.
export function reachUnitOf(info) {
  if (info.type === 'roads') return { name: 'min', size: 60, usual: 5 };
  const cell = Number(info.resolution ?? 1);
  return { name: info.resolution ? 'm' : 'cells', size: 1 / cell, usual: Math.ceil(Math.min(200, Math.max(info.width, info.height) / 4) * cell) };
}

export function figuresOf(info, route, micros) {
  const query = micros < 1000 ? `${number(micros)} µs` : `${number(micros / 1000, 1)} ms`;
  if (info.type === 'roads') return { time: duration(route.length), distance: distance(route.distance), query };
  if (info.type === 'graph') return { weight: number(route.length, 6), nodes: number(route.size), query };
  const length = cells => info.resolution ? `${number(cells * info.resolution, 2)} m` : `${number(cells, 1)} cells`;
  const hasCosts = info.capabilities.includes('costs');
  return {
    ...((hasCosts || route.jumps.length > 0) && { distance: length(route.distance) }),
    [hasCosts ? 'length × cost' : 'length']: length(route.length),
    ...(route.smoothed && { smoothed: length(route.smoothed.length) }),
    turns: number(route.turns, 1),
    query,
  };
}

function noteOn(info, end, name) {
  if (end.status === 'malformed') return `The ${name} cannot be read: ${end.error}.`;
  if (end.status === 'outside') return `The ${name} is ${info.type === 'graph' ? 'no node of this graph' : 'outside the map'}.`;
  if (end.status === 'blocked') return `The ${name} is blocked.`;
  if (end.movedTo && info.type === 'grid') return `The ${name} is blocked, and the nearest open cell is ${end.movedTo.join(',')}.`;
  return end.movedMetres > FAR_METRES ? `The ${name} is ${distance(end.movedMetres)} from its road.` : '';
}

export function notesOn(view, answer, reach) {
  const missing = answer.ends.findIndex(end => end.status === 'missing');
  return [
    ...answer.ends.map((end, i) => noteOn(view.info, end, ENDS[i])),
    answer.status === 'unreachable' && answer.ends.every(end => end.status === 'ok') && 'No route joins these places.',
    missing >= 0 && `${view.frame ? 'Click the map or type a place' : 'Type a node id'} for the ${ENDS[missing]}.`,
    reach?.error,
    reach?.isCutShort && 'The reach is too large to draw, so only its nearest part is shown.',
    view.hasMorePortals && `Only the first ${number(view.portals.length)} portals are drawn.`,
    !view.frame && 'This graph has no coordinates to draw. Give them with --coords FILE.co when it is built.',
  ].filter(Boolean);
}

function actionOf({ maneuver, modifier, exit }) {
  const side = modifier.match(/left|right/)?.[0];
  if (maneuver === 'depart') return 'Set out';
  if (maneuver === 'arrive') return 'Arrive';
  if (maneuver.startsWith('exit')) return 'Leave the roundabout';
  if (maneuver === 'roundabout' || maneuver === 'rotary') return exit ? `At the roundabout, take exit ${exit}` : 'Enter the roundabout';
  if (maneuver.endsWith('ramp')) return `Take the ${maneuver === 'on ramp' ? 'ramp' : 'exit'}${side ? ` on the ${side}` : ''}`;
  if (maneuver === 'merge') return 'Merge';
  if (modifier === 'uturn') return 'Make a U-turn';
  if (!side || maneuver === 'new name') return 'Continue';
  if (maneuver === 'fork') return `Keep ${side}`;
  return modifier.startsWith('slight') ? `Bear ${side}` : `Turn ${modifier}`;
}

export function instructionOf(step) {
  const staysOn = ['depart', 'arrive', 'continue'].includes(step.maneuver);
  return [actionOf(step), step.street && `${staysOn ? 'on' : 'onto'} ${step.street}`, step.destinations && `towards ${step.destinations}`].filter(Boolean).join(' ');
}

export function arrowOf({ maneuver, modifier, exit }) {
  if (maneuver === 'depart' || maneuver === 'arrive') return { sign: '●', degrees: 0 };
  return exit && !maneuver.startsWith('exit') ? { sign: '○', degrees: 0 } : { sign: '↑', degrees: DEGREES[modifier] };
}
