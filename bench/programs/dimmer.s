@ Reads the switches and writes the LEDs in every turn.
        .syntax unified
main:   ldr   r4, =0xff200000
again:  ldr   r1, [r4, #0x40]
        adds  r5, #1
        eor   r0, r1, r5, lsr #20
        str   r0, [r4]
        b     again
