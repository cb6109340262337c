// A query as the part of an address after #: the map's name, both ends, and the painted walls.
// Walls are numbered row by row, and listed as the lengths of the gaps and of the runs in turn.
const RADIX = 36;

function packWalls(cells) {
  const lengths = [];
  let next = 0;
  for (const cell of [...cells].sort((a, b) => a - b)) {
    if (cell === next && lengths.length) lengths[lengths.length - 1]++;
    else lengths.push(cell - next, 1);
    next = cell + 1;
  }
  return lengths.map(length => length.toString(RADIX)).join('.');
}

function unpackWalls(text, most) {
  const cells = [];
  let next = 0;
  text.split('.').map(length => parseInt(length, RADIX)).forEach((length, i) => {
    if (i % 2 === 0) next += length;
    else for (let left = length; left > 0 && cells.length < most; left--) cells.push(next++);
  });
  return cells;
}

export function writeAddress(name, ends, walls) {
  const fields = [['map', encodeURIComponent(name)], ['from', ends[0]], ['to', ends[1]], ['walls', packWalls(walls)]];
  history.replaceState(null, '', `#${fields.filter(([, value]) => value).map(field => field.join('=')).join('&')}`);
}

export function readAddress() {
  const fields = new URLSearchParams(location.hash.slice(1));
  return {
    name: fields.get('map'),
    ends: ['from', 'to'].map(end => fields.get(end)?.split(',').map(Number))
      .filter(point => point?.length === 2 && point.every(Number.isFinite)),
    walls: most => unpackWalls(fields.get('walls') ?? '', most),
  };
}
