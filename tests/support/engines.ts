import { expect, vi } from 'vitest';
import { firstDifference, snapshot } from './arm.ts';
import { start } from './sim.ts';

/** Runs both engines by `drive`, and gives the translated one once it has matched the other and taken over `share` of the steps. */
export function matchEngines(machine, source, drive, share) {
  const [fast, slow] = [start(machine, source), start(machine, source)];
  slow.translator = undefined;
  expect(drive(fast)).toEqual(drive(slow));
  expect(snapshot(fast)).toEqual(snapshot(slow));
  expect(firstDifference(fast, slow)).toBeUndefined();
  expect(fast.translator.steps).toBeGreaterThan(fast.steps * share);
  return fast;
}

/** For long loops, where `toEqual` on every state would be most of the time. */
export function expectSameState(cpu, reference, message) {
  const [left, right] = [snapshot(cpu), snapshot(reference)];
  if (JSON.stringify(left) !== JSON.stringify(right)) expect(left, message).toEqual(right);
}

/** Under a content security policy, the machine drops its translator and reaches the same state. */
export function expectToRunWithoutGeneratedCode(machine, source, limit) {
  const [cpu, free] = [start(machine, source), start(machine, source)];
  free.runTo(limit);
  vi.stubGlobal(
    'Function',
    class {
      constructor() {
        throw new EvalError('refused by the policy');
      }
    },
  );
  try {
    cpu.runTo(limit);
  } finally {
    vi.unstubAllGlobals();
  }
  expect(cpu.translator).toBeUndefined();
  expect(snapshot(cpu)).toEqual(snapshot(free));
}
