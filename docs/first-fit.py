#!/usr/bin/env python3
"""First Fit as an outside program: chromabin radio -a 'exec:python3 first-fit.py'"""
import sys
from fractions import Fraction

levels, tops = {}, {}  # by bin number, in the order that the bins opened

for line in sys.stdin:
    verb, *words = line.split()
    if verb == "ask":  # ask SIZE COLOR: answer with a bin, or "new"
        size, color = Fraction(words[0]), words[1]
        fitting = (
            number
            for number, level in levels.items()
            if level + size <= 1 and (tops[number] != color or color == "0")
        )
        print(next(fitting, "new"), flush=True)
    elif verb == "put":  # put BIN SIZE COLOR: the item went there
        levels[words[0]] = levels.get(words[0], 0) + Fraction(words[1])
        tops[words[0]] = words[2]
