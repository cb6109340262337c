// A query as the part of an address after #. The ends are the very texts that the server is given, so a reload finds the same route.
// Walls are numbered row by row, and listed after the map's width as the lengths of the gaps and of the runs in turn.
const RADIX = 36;

export function packWalls(cells, width) {
  const lengths = [];
  let next = 0;
  for (const cell of [...cells].sort((a, b) => a - b)) {
    if (cell === next && lengths.length) lengths[lengths.length - 1]++;
    else lengths.push(cell - next, 1);
    next = cell + 1;
  }
  return lengths.length ? `${width}_${lengths.map(length => length.toString(RADIX)).join('.')}` : '';
}

// The walls keep their columns and rows on a map of another size. An address with no width is for this map's.
export function unpackWalls(text, { width, height }, most) {
  const [runs, packedWidth = width] = text.split('_').reverse();
  const cells = [];
  let next = 0;
  runs.split('.').map(length => parseInt(length, RADIX)).forEach((length, i) => {
    if (i % 2 === 0) next += length;
    else for (let left = length; left > 0 && cells.length < most; left--) cells.push(next++);
  });
  return cells.map(cell => [cell % packedWidth, Math.floor(cell / packedWidth)])
    .filter(([x, y]) => Number.isInteger(x) && x >= 0 && y >= 0 && x < width && y < height)
    .map(([x, y]) => y * width + x);
}

export function writeAddress({ name, ends: [from, to], route, smooth, within, walls }) {
  const fields = Object.entries({ map: name, from, to, route, smooth, within, walls }).filter(([, value]) => value);
  const text = fields.map(([key, value]) => `${key}=${encodeURIComponent(value).replaceAll('%2C', ',')}`);
  history.replaceState(null, '', `#${text.join('&')}`);
}

export function readAddress(hash = location.hash) {
  const fields = new URLSearchParams(hash.slice(1));
  const text = key => fields.get(key) ?? '';
  return {
    name: text('map'),
    ends: [text('from'), text('to')],
    route: parseInt(text('route'), 10) || 0,
    smooth: fields.has('smooth'),
    within: Number.isFinite(Number(text('within'))) ? text('within') : '',
    walls: text('walls'),
  };
}
