// Writes the panel. Names come from maps and from addresses, so all that is written here is text, never markup.
import { arrowOf, distance, duration, instructionOf, notationOf, reachUnitOf } from './words.js';

export const element = id => document.getElementById(id);
export const endFields = [element('from'), element('to')];

export function make(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function showControls({ info, frame }, query) {
  const gridCan = capability => info.type === 'grid' && info.capabilities.includes(capability);
  const unit = reachUnitOf(info);
  document.title = `${info.name} · Cairn`;
  element('maps').value = info.name;
  element('credit').textContent = info.attribution ?? '';
  element('fit').hidden = !frame;
  element('walls').hidden = !gridCan('overlays');
  element('lines').hidden = !gridCan('cost_lookup');
  element('reach').hidden = !gridCan('reach') && !(info.type === 'roads' && info.capabilities.includes('overlays'));
  element('smooth').checked = query.smooth;
  element('reaches').checked = query.within !== '';
  element('within').value = query.within || (element('reach').hidden ? '' : unit.usual);
  element('unit').textContent = unit.name;
  for (const field of endFields) field.placeholder = notationOf(info);
}

// A screen reader would repeat a text that is set again.
export function say(notes) {
  const text = notes.join(' ');
  if (element('status').textContent !== text) element('status').textContent = text;
}

export function showFigures(figures) {
  element('figures').replaceChildren(...Object.entries(figures).map(([name, value]) => make('div', {}, make('dt', {}, name), make('dd', {}, value))));
}

export function showChoices(routes, onChoose) {
  element('routes').replaceChildren(...(routes.length > 1 ? routes : []).map((route, i) =>
    make('button', { onclick: () => onChoose(i) }, make('b', {}, duration(route.length)), ' ', distance(route.distance))));
}

export function markChoice(chosen) {
  [...element('routes').children].forEach((button, i) => button.setAttribute('aria-pressed', i === chosen));
}

export function showSteps(steps, onChoose) {
  element('steps').replaceChildren(...steps.map(step => {
    const { sign, degrees } = arrowOf(step);
    const arrow = make('span', { className: 'arrow', ariaHidden: 'true' }, sign);
    arrow.style.rotate = `${degrees}deg`;
    return make('li', {}, make('button', { onclick: () => onChoose(step) },
      arrow,
      make('span', { className: 'words' }, instructionOf(step)),
      make('span', { className: 'distance' }, step.maneuver === 'arrive' ? '' : distance(step.metres))));
  }));
}

export function toggleFold() {
  const isFolded = document.body.classList.toggle('folded');
  element('panel').hidden = isFolded;
  element('fold').setAttribute('aria-expanded', !isFolded);
  element('fold').textContent = isFolded ? 'Show' : 'Hide';
}
