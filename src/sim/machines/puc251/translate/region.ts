import { mnemonicOf } from '../../../isa/instruction.ts';
import type { Breakpoints } from '../../../run/cpu.ts';
import type { PucCpu } from '../cpu.ts';
import { generate } from './instruction.ts';

/** JavaScript engines do not optimise a function beyond a certain size. */
const MOST_INSTRUCTIONS = 300;

/** An instruction that can be translated. */
export interface Node {
  readonly address: number;
  readonly cycles: number;
  readonly name: string;
  /** Absent from one that changes the flow, which ends its block. */
  readonly statements?: string;
  /** Where it can lead: a jump's or a skip's target first, then the next address if that can follow. */
  readonly leadsTo: readonly number[];
}

/** Undefined for whatever may halt or warn, which is left to the interpreter. */
function nodeAt(cpu: PucCpu, address: number): Node | undefined {
  const prepared = cpu.instructionAt(address);
  if (!prepared) return undefined;
  const { decoded, cycles, next, edge, values } = prepared;
  const name = mnemonicOf(decoded.instruction);
  const node = (leadsTo: number[], statements?: string): Node => ({ address, cycles, name, statements, leadsTo });
  if (name === 'JMP') return values.address === address ? undefined : node([values.address]);
  if (name === 'CALL') return node([values.address, next]);
  if (name === 'RET') return node([]);
  if (edge !== undefined) return undefined;
  if (name.startsWith('SKIP')) return node([(next + 1) % cpu.code.spec.size, next]);
  const statements = generate(decoded);
  return statements === undefined ? undefined : node([next], statements);
}

/**
 * The code that can be reached from some hot addresses, the first of them first, as blocks in order of address. Only a
 * block's start is jumped to.
 */
export function findBlocks(cpu: PucCpu, roots: readonly number[], breakpoints?: Breakpoints): Node[][] {
  const nodes: Node[] = [];
  const [reached, starts] = [new Set<number>(), new Set<number>()];
  for (const root of roots) {
    if (reached.has(root)) continue;
    starts.add(root);
    const waiting = [root];
    for (const address of waiting) {
      const isWanted = !reached.has(address) && nodes.length < MOST_INSTRUCTIONS && !breakpoints?.has(address);
      const node = isWanted ? nodeAt(cpu, address) : undefined;
      if (!node) continue;
      reached.add(address);
      nodes.push(node);
      waiting.push(...node.leadsTo);
      if (node.statements === undefined) for (const target of node.leadsTo) starts.add(target);
    }
  }
  const blocks: Node[][] = [];
  for (const node of nodes.sort((a, b) => a.address - b.address)) {
    if (starts.has(node.address)) blocks.push([]);
    blocks[blocks.length - 1].push(node);
  }
  return blocks;
}
