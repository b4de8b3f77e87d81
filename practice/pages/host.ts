import { CLIENTS, FRAME_ORIGIN, parseOptions, toQuery, UNKNOWN_ORIGIN } from '../options';

const options = parseOptions(location.search);
const frame = document.getElementById('gameScreen') as HTMLIFrameElement;
frame.src = `${options.unknownHost ? UNKNOWN_ORIGIN : FRAME_ORIGIN}/game.html${toQuery(options)}`;
document.documentElement.classList.toggle('hostile', options.hostile);

const form = document.forms[0];
form.client.append(...Object.entries(CLIENTS).map(([client, name]) => new Option(name, client)));
for (const name of ['size', 'client', 'seed'] as const) form[name].value = options[name];
for (const name of ['gameObject', 'unknownHost', 'hostile'] as const) form[name].checked = options[name];
form.addEventListener('change', () => form.submit());
