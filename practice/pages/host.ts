import { ALL_RULES, RULES } from '@/game/rule-sets';
import { CLIENTS, FRAME_ORIGIN, parseOptions, toQuery, UNKNOWN_ORIGIN } from '../options';

const options = parseOptions(location.search);
const frame = document.getElementById('gameScreen') as HTMLIFrameElement;
frame.src = `${options.unknownHost ? UNKNOWN_ORIGIN : FRAME_ORIGIN}/game.html${toQuery(options)}`;
document.documentElement.classList.toggle('hostile', options.hostile);

const form = document.forms[0];
const { boards, hasRandomLayouts } = RULES[options.rules];
form.rules.append(...ALL_RULES.map(({ id, name }) => new Option(name, id)));
form.size.append(...boards.map(({ size }) => new Option(`${size} × ${size}`, String(size))));
form.randomLayout.disabled = !hasRandomLayouts;
form.gameObject.disabled = options.rules !== 'wwf';
form.client.append(...Object.entries(CLIENTS).map(([client, name]) => new Option(name, client)));
for (const name of ['rules', 'size', 'client', 'seed'] as const) form[name].value = options[name];
for (const name of ['randomLayout', 'gameObject', 'unknownHost', 'hostile'] as const)
  form[name].checked = options[name];
// Each change loads the page anew, and a tester goes on to the next one.
const forTesting = form.querySelector('details') as HTMLDetailsElement;
forTesting.open = sessionStorage.getItem('isTesting') === 'true';
form.addEventListener('change', () => {
  sessionStorage.setItem('isTesting', String(forTesting.open));
  form.submit();
});
