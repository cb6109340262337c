// Puts places and answers into words, in the units of a map as /v1/maps describes it.
const ENDS = ['start', 'target'];
const FAULTS = { blocked: 'is blocked', outside: 'is outside the map' };

const number = (value, digits) => value.toLocaleString('en', { maximumFractionDigits: digits });

// A point of the square as a place is written: a cell, a graph's coordinates, or a longitude and a latitude.
export function coordinatesOf(map, point) {
  const unit = map.type === 'roads' ? 1e6 : 1;
  return point.map((value, axis) => Math.round((map.origin[axis] + value * map.span[axis]) * unit) / unit + 0);
}

export const pointAt = (map, coordinates) => coordinates.map((value, axis) => (value - map.origin[axis]) / map.span[axis]);

export function describePoint(map, point) {
  const [x, y] = coordinatesOf(map, point);
  if (!map.info.resolution) return `${x},${y}`;
  const [left, bottom, yaw] = map.info.origin.split(',').map(Number);
  const [right, up] = [x + 0.5, map.info.height - y - 0.5].map(cells => cells * map.info.resolution);
  const metres = [left + right * Math.cos(yaw) - up * Math.sin(yaw), bottom + right * Math.sin(yaw) + up * Math.cos(yaw)];
  return `${x},${y} · ${metres.map(value => value.toFixed(2)).join(',')} m`;
}

function lengthOf({ info }, answer) {
  if (info.type === 'roads') return { time: `${number(answer.length / 60, 1)} min`, length: `${number(answer.metres / 1000, 2)} km` };
  if (info.type === 'graph') return { weight: number(answer.length, 2) };
  const length = info.resolution ? `${number(answer.length * info.resolution, 2)} m` : `${number(answer.length, 1)} cells`;
  return { [info.capabilities.includes('costs') ? 'length × cost' : 'length']: length };
}

function roadsOf(answer) {
  if (!answer.streets) return {};
  const snapped = `${number(answer.from_snapped_metres, 0)} m and ${number(answer.to_snapped_metres, 0)} m`;
  return { snapped, ...(answer.streets.length > 0 && { streets: answer.streets.join(' › ') }) };
}

export function figuresOf(map, answer) {
  return { ...lengthOf(map, answer), ...roadsOf(answer), ...('turns' in answer && { turns: number(answer.turns, 1) }), query: `${number(answer.micros, 0)} µs` };
}

export function causeOf(answer) {
  const faults = answer.statuses.map((status, end) => FAULTS[status] && `The ${ENDS[end]} ${FAULTS[status]}.`);
  return faults.filter(Boolean).join(' ') || 'No route joins these places.';
}
