import { ALPHABET, BLANK } from '@/game/rules';
import { countOf } from '@/utils/wording';
import { make } from '../views/view';

/** Resolves with the value of the button that closed it, or with '' if it was dismissed. */
function ask(title: string, choices: readonly HTMLElement[], ...buttons: HTMLElement[]): Promise<string> {
  const form = make('form', { method: 'dialog' }, make('h2', {}, title), make('div', { class: 'choices' }, ...choices));
  form.append(make('footer', {}, make('button', { value: '' }, 'Cancel'), ...buttons));
  const dialog = document.body.appendChild(make('dialog', { 'aria-label': title }, form));
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => {
      dialog.remove();
      resolve(dialog.returnValue);
    });
  });
}

export function askForBlank(): Promise<string> {
  const choices = [...ALPHABET].map((letter) => make('button', { value: letter.toLowerCase() }, letter));
  return ask('Choose the blank’s letter', choices);
}

export async function askForSwap(rack: string, limit: number): Promise<string> {
  const boxes = [...rack].map((tile) => make('input', { type: 'checkbox', value: tile, 'aria-label': tile }));
  const choices = boxes.map((box) => make('label', {}, box, box.value === BLANK ? '' : box.value));
  const confirm = make('button', { value: 'swap', class: 'primary', disabled: '' }, 'Swap');
  const chosen = (): string => boxes.map(({ checked, value }) => (checked ? value : '')).join('');
  for (const box of boxes) {
    box.addEventListener('change', () => {
      confirm.disabled = chosen() === '' || chosen().length > limit;
    });
  }
  return (await ask(`Swap up to ${countOf(Math.min(limit, rack.length), 'tile')}`, choices, confirm)) ? chosen() : '';
}
