; A delay by a counter of 24 bits.
        MOVI  W, 0xFF
        OUT   W, 1
again:  ADDI  R0, 1
        ADDCI R1, 0
        ADDCI R2, 0
        SKIPC
        JMP   again
        NOT   W
        OUT   W, 0
        JMP   again
