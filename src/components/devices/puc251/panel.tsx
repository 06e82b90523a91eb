/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import type { JSX } from 'preact';
import { PORTS, portLevels } from '../../../sim/machines/puc251/registers.ts';
import { binary } from '../../../sim/text/numbers.ts';
import { useText } from '../../text/say.tsx';
import type { DevicePanelProps } from '../panel.ts';
import { Board, Device, Leds, Switches } from '../parts.tsx';
import { pucBoardMessages as says } from './messages.ts';

/** Every pin has an LED, which an output drives, and a switch, which drives an input. */
export default function PucBoard({ cpu, edit }: DevicePanelProps): JSX.Element {
  const text = useText();
  const { cells, cycles, machine } = cpu;
  return (
    <Board label={text(says.board())}>
      {PORTS.map((port, index) => {
        const [name, outputs] = [port.name, cells[port.direction]];
        return (
          <Device key={name} label={text(says.port({ name }))} address={`${2 * index} · DIR ${binary(outputs, 8)}`}>
            <Leds label={text(says.leds({ name }))} bits={8} value={portLevels(cells, port) & outputs} />
            <Switches
              label={text(says.switches({ name }))}
              bits={8}
              value={cells[port.pins]}
              disabled={outputs}
              onChange={(value) => edit((edited) => edited.assign(port.pins, value))}
            />
          </Device>
        );
      })}
      <Device label={text(says.time())} address={`${(cycles / (machine.clockHz ?? 1)).toFixed(3)} s`}>
        {null}
      </Device>
    </Board>
  );
}
