@ Toggles one pin of a TM4C123's port F as fast as it can, and another by its bit-band alias.
        .syntax unified
main:   ldr   r4, =0x400253fc
        ldr   r5, =0x424a7f88
again:  ldr   r1, [r4]
        eor   r1, r1, #2
        str   r1, [r4]
        adds  r2, #1
        str   r2, [r5]
        b     again
