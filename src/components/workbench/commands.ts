import { useLayoutEffect } from 'preact/hooks';
import type { Breakpoint } from '../../sim/debug/triggers.ts';
import type { Message } from '../../sim/text/catalogue.ts';
import type { IconName } from '../controls/Button.tsx';
import { controlMessages } from '../controls/messages.ts';
import type { Direction, Session } from '../session/session.ts';
import { workbenchMessages as says } from './messages.ts';

export interface Shortcut {
  /** As `aria-keyshortcuts` writes them. Control stands for Command too. */
  readonly keys: string;
  readonly isOff?: boolean;
  onPress(): void;
}

export interface Command extends Shortcut {
  readonly label: Message;
  readonly icon: IconName;
}

/** Step, step over, step out, run to the cursor and run, in one direction. */
export function movesOf(
  session: Session,
  direction: Direction,
  isReady: boolean,
  atCursor: () => Breakpoint[],
): Command[] {
  const { cpu, debug, running } = session;
  const isForward = direction === 'forward';
  const isOff = !isReady || (isForward ? cpu.stop !== undefined : cpu.steps <= debug.history.earliest);
  const isRunning = running === direction;
  const move = (icon: IconName, key: string, labels: [Message, Message], onPress: () => void): Command => ({
    icon,
    keys: isForward ? key : key.replace(/\w+$/, 'Shift+$&'),
    label: labels[isForward ? 0 : 1],
    isOff: isOff && !isRunning,
    onPress,
  });
  return [
    move('step', 'F7', [controlMessages.step(), controlMessages.back()], () =>
      session.act(() => (isForward ? debug.step() : debug.history.back())),
    ),
    move('over', 'F8', [says.stepOver(), says.backOver()], () => session.run(direction, 'over')),
    move('out', 'F2', [says.stepOut(), says.backOut()], () => session.run(direction, 'out')),
    move('cursor', 'F4', [says.toCursor(), says.backToCursor()], () => {
      const stopAt = atCursor();
      if (stopAt.length > 0) session.run(direction, 'on', stopAt);
      else session.refuse(says.noInstruction());
    }),
    isRunning
      ? move('pause', 'Control+Enter', [controlMessages.pause(), controlMessages.pause()], () => session.act())
      : move('run', 'Control+Enter', [controlMessages.run(), says.runBack()], () => session.run(direction)),
  ];
}

/** Ctrl+Enter pauses a run in either direction. Turning a backward one round would lose the reader's place. */
export function pauseKeyOf(session: Session): Shortcut[] {
  return session.running ? [{ keys: 'Control+Enter', isOff: false, onPress: () => session.act() }] : [];
}

/** Listens on the whole page, except while a dialog is open. */
export function useShortcuts(shortcuts: readonly Shortcut[]): void {
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.altKey || !event.key || document.querySelector('dialog[open]')) return;
      const held = [(event.ctrlKey || event.metaKey) && 'Control', event.shiftKey && 'Shift', event.key];
      const pressed = held.filter(Boolean).join('+').toLowerCase();
      const shortcut = shortcuts.find(({ keys }) => keys.toLowerCase() === pressed);
      if (!shortcut) return;
      event.preventDefault();
      event.stopPropagation();
      if (!shortcut.isOff) shortcut.onPress();
    };
    // Ahead of the editor and the terminal, which would take these keys.
    addEventListener('keydown', onKey, true);
    return () => removeEventListener('keydown', onKey, true);
  });
}
