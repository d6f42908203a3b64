calc: thread
designation: Tr20x8(P4)LH-8H/8c-L
