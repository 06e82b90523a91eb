; Dims the LEDs by pulse width, so it writes to the RAM and a port in every turn.
        MOVI W, 0xFF
        OUT  W, 1
again:  CALL tick
        INP  R0, 2
        ORI  R0, 0x40
        MOVI R1, 0
        SUB  R0, W
        SKIPC
        NOT  R1
        OUT  R1, 0
        JMP  again

tick:   LDM  0x10
        ADDI W, 1
        STM  0x10
        RET
